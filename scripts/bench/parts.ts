import { spawnSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { agreement, readPrograms } from "./agreement.ts";
import { multiplyCorpus } from "./corpus.ts";
import { measureEdit } from "./dev-server.ts";
import { measureHugeLiteral, measureLongProgram } from "./growth.ts";
import { measureLengths } from "./long-program.ts";
import { formatCost, measure, median, sizeOf, type Cost, type Tool } from "./measure.ts";
import { MAX_RATIO, measureSheets } from "./sheets.ts";

export interface Bench {
  readonly herbarium: Tool;
  readonly peer: Tool | undefined;
  /** The peer's own taxonomy, under which the two tools can be compared. */
  readonly taxonomy: string | undefined;
  /** A copy of the corpus, which parts may edit. */
  readonly corpus: string;
  readonly runs: number;
  /** The cost of the peer's `collect`, which wrote `peer.json`. */
  readonly baseline: Cost | undefined;
  /** The cost of our own, which wrote `ours.json`. */
  readonly cold: Cost;
  /** A path in the scratch folder. */
  readonly at: (name: string) => string;
}

type Part = (bench: Bench) => void | Promise<void>;

export const PARTS = { collect, tag, length, growth, sheets, build, dev, scale } satisfies Record<
  string,
  Part
>;

function collect({ herbarium, taxonomy, corpus, runs, baseline, cold, at }: Bench): void {
  if (baseline) print("the peer's collect", formatCost(baseline));
  print("cold collect", formatCost(cold), baseline && `${ratio(baseline, cold)} times as fast`);
  const warmRun = (): Cost => {
    appendFileSync(join(corpus, somePath(at)), "\nchanged = True\n");
    return measure(herbarium, "collect", "--cache", at("cache"), "-o", at("warm.json"), corpus);
  };
  if (baseline && taxonomy) {
    measure(herbarium, "collect", "--no-cache", "-t", taxonomy, "-o", at("like.json"), corpus);
    print(
      "agreement on taxa",
      agreement(readPrograms(at("like.json")), readPrograms(at("peer.json"))),
    );
  }
  warmRun();
  const warm = median(runs, warmRun);
  print("collect after one edit", formatCost(warm), `${ratio(warm, cold)} of the cold time`);
}

function tag({ herbarium, peer, runs, at }: Bench): void {
  writeFileSync(at("small.py"), "total = 0\nfor n in range(10):\n    total += n\nprint(total)\n");
  const costOf = (tool: Tool): Cost => median(3 * runs, () => measure(tool, "tag", at("small.py")));
  print(
    "tag on a small file",
    formatCost(costOf(herbarium)),
    peer && `peer: ${formatCost(costOf(peer))}`,
  );
}

async function length({ at }: Bench): Promise<void> {
  const valid = Object.values(readPrograms(at("ours.json"))).filter(
    (it) => "meta/program" in it.taxa,
  );
  const [short, long] = await measureLengths(valid.map(({ source }) => source));
  const times = [short, long].map((seconds) => `${(1000 * seconds).toFixed(1)} ms`).join(", then ");
  print("500 lines, then 5,000", times, `${(long / short).toFixed(1)} times`);
}

function growth({ herbarium, at }: Bench): void {
  const [tenth, whole] = measureLongProgram(herbarium, at("growth"));
  print("a program of 1.9 MB", formatCost(whole), `${ratio(whole, tenth)} times a tenth of it`);
  const list = measureHugeLiteral(herbarium, at("growth"));
  print("a list of 1.9 MB, small heap", formatCost(list), list.isTagged ? "tagged" : "left out");
}

async function sheets(): Promise<void> {
  for await (const [path, short, long] of measureSheets()) {
    const times = `${short.toFixed(2)} s, then ${long.toFixed(2)} s`;
    print(path, times, `${(long / short).toFixed(1)} times`);
    if (long > MAX_RATIO * short)
      throw new Error(`Ten times the text took over ${MAX_RATIO} times as long.`);
  }
}

function build(bench: Bench): void {
  const { baseline, corpus, at } = bench;
  const cost = buildSite(bench, corpus, at("site"));
  print(
    "cold build",
    formatCost(cost),
    baseline && `1/${ratio(baseline, cost)} of the peer's collect`,
  );
  print("size of the site", sizeOf(at("site")).text);
  for (const name of ["explorer.ts", "filters.ts"]) {
    const script = fileURLToPath(new URL(name, import.meta.url));
    spawnSync(process.execPath, [script, at("site")], { stdio: "inherit" });
  }
}

async function dev({ herbarium, corpus, runs, at }: Bench): Promise<void> {
  print(
    "an edit in the dev server",
    formatCost(await measureEdit(herbarium, corpus, somePath(at), runs)),
  );
}

function scale(bench: Bench): void {
  const { herbarium, corpus, cold, at } = bench;
  multiplyCorpus(corpus, at("tenfold"), 10);
  const collected = measure(
    herbarium,
    "collect",
    "--no-cache",
    "-o",
    at("ten.json"),
    at("tenfold"),
  );
  print("tenfold collect", formatCost(collected), `${ratio(collected, cold)} times the time`);
  const once = buildSite(bench, corpus, at("site"));
  const built = buildSite(bench, at("tenfold"), at("tenfold-site"));
  print("tenfold build", formatCost(built), `${ratio(built, once)} times the time`);
  print("size of the tenfold site", sizeOf(at("tenfold-site")).text);
}

function buildSite({ herbarium }: Bench, folder: string, out: string): Cost {
  return measure(herbarium, "build", "--no-cache", "--out", out, folder);
}

function somePath(at: Bench["at"]): string {
  return Object.keys(readPrograms(at("ours.json")))[0] ?? "";
}

function ratio(a: Cost, b: Cost): string {
  return (a.seconds / b.seconds).toPrecision(3);
}

function print(what: string, figure: string, remark = ""): void {
  console.log(`${what.padEnd(28)}${figure.padEnd(26)}${remark}`.trimEnd());
}
