import { spawnSync } from "node:child_process";

export interface Cost {
  readonly seconds: number;
  /** Peak resident memory, if GNU `time` is installed. */
  readonly megabytes: number | undefined;
}

/** A command, and the folder to run it from. */
export interface Tool {
  readonly words: readonly string[];
  readonly cwd?: string | undefined;
}

const TIME = "/usr/bin/time";
const hasGnuTime = spawnSync(TIME, ["-f", "%M", "true"]).status === 0;

/** The cost of a whole process. */
export function measure({ words, cwd }: Tool, ...args: string[]): Cost {
  const [file = "", ...rest] = [...(hasGnuTime ? [TIME, "-f", "\n%M"] : []), ...words, ...args];
  const start = performance.now();
  const { status, stderr, error } = spawnSync(file, rest, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0)
    throw new Error(`${[...words, ...args].join(" ")}\n${error?.message ?? stderr}`);
  const kilobytes = Number(stderr.trimEnd().split("\n").at(-1));
  return { seconds, megabytes: hasGnuTime ? kilobytes / 1024 : undefined };
}

/** The run of median duration. */
export function median(runs: number, run: () => Cost): Cost {
  return middleOf(Array.from({ length: runs }, run));
}

export function middleOf(costs: readonly Cost[]): Cost {
  const middle = costs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(costs.length / 2)];
  if (!middle) throw new Error("No run was made.");
  return middle;
}

export function formatCost({ seconds, megabytes }: Cost): string {
  return `${seconds.toFixed(2)} s${megabytes === undefined ? "" : `, ${Math.round(megabytes)} MB`}`;
}
