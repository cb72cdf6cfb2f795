import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

export interface Cost {
  readonly seconds: number;
  /** Of all its threads, if GNU `time` is installed. Other work on the machine changes it less. */
  readonly processorSeconds?: number | undefined;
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
  const [file = "", ...rest] = [
    ...(hasGnuTime ? [TIME, "-f", "\n%M %U %S"] : []),
    ...words,
    ...args,
  ];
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
  if (!hasGnuTime) return { seconds, megabytes: undefined };
  const figures = stderr.trimEnd().split("\n").at(-1) ?? "";
  const [kilobytes = 0, user = 0, system = 0] = figures.split(" ").map(Number);
  return { seconds, processorSeconds: user + system, megabytes: kilobytes / 1024 };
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

/** The sum of the lengths of its files, which is what a host counts. */
export function sizeOf(folder: string): { bytes: number; text: string } {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  const bytes = files.reduce((sum, it) => sum + statSync(join(it.parentPath, it.name)).size, 0);
  return { bytes, text: `${(bytes / 1e6).toFixed(1)} MB in ${files.length} files` };
}
