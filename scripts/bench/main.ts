/** Runs the compiled package and Paroxython side by side. See docs/internals/performance.md. */
import { Command, Option } from "commander";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { COMPARISONS } from "./compare.ts";
import { copyCorpus } from "./corpus.ts";
import { measure, median } from "./measure.ts";
import { PARTS, type Bench } from "./parts.ts";

interface Flags {
  readonly against?: string;
  readonly peerFolder?: string;
  readonly taxonomy?: string;
  readonly only: readonly (keyof typeof PARTS)[];
  readonly runs: number;
}

const names = Object.keys(PARTS);

await new Command("npm run bench --")
  .argument("<corpus>", "a folder of Python programs")
  .argument("[peer]", 'the command of Paroxython, such as "python3 -m paroxython.cli"')
  .option("--peer-folder <folder>", "where to run it from")
  .option("--taxonomy <file>", "its taxonomy.tsv, to measure agreement")
  .option("--against <command>", "another Herbarium: only compare collect and build with its own")
  .addOption(new Option("--only <part...>", "what to measure").choices(names).default(names))
  .option("--runs <count>", "how many runs to take the median of", Number, 5)
  .showHelpAfterError()
  .action(run)
  .parseAsync();

async function run(original: string, command: string | undefined, flags: Flags): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "herbarium-bench-"));
  process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
  const at = (name: string): string => join(scratch, name);
  const corpus = at("corpus");
  copyCorpus(original, corpus);
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);

  const herbarium = { words: [process.execPath, resolve("lib/cli/main.js")] };
  const { runs, only, against } = flags;
  if (against !== undefined) {
    const comparison = { ours: herbarium, other: { words: inShell(against) }, corpus, runs, at };
    for (const name of ["collect", "build"] as const)
      if (only.includes(name)) COMPARISONS[name](comparison);
    return;
  }

  const peer = command ? { words: inShell(command), cwd: flags.peerFolder } : undefined;
  const needsBaseline = only.includes("collect") || only.includes("build");
  const bench: Bench = {
    herbarium,
    peer,
    taxonomy: flags.taxonomy && resolve(flags.taxonomy),
    corpus,
    runs,
    at,
    baseline:
      peer && needsBaseline ? measure(peer, "collect", "-o", at("peer.json"), corpus) : undefined,
    cold: median(runs, () =>
      measure(herbarium, "collect", "--no-cache", "-o", at("ours.json"), corpus),
    ),
  };
  for (const name of only) await PARTS[name](bench);
}

function inShell(command: string): string[] {
  return ["sh", "-c", `${command} "$@"`, "-"];
}
