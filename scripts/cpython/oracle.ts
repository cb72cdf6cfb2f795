import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export interface Verdict {
  readonly module?: unknown;
  readonly fault?: {
    readonly kind: string;
    readonly line: number | null;
    readonly message: string;
  };
}

interface Oracle {
  ask(source: string): Promise<Verdict>;
  close(): void;
}

/** Keeps one CPython running, to ask it what it makes of each source. */
export function startOracle(python: string): Oracle {
  const script = fileURLToPath(new URL("oracle.py", import.meta.url));
  const child = spawn(python, [script], { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async ask(source) {
      child.stdin.write(`${JSON.stringify(source)}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error(`${python} stopped answering`);
      return JSON.parse(answer.value) as Verdict;
    },
    close: () => child.stdin.end(),
  };
}
