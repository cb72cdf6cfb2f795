import { Command, Option } from "commander";
import { readTagSettings } from "../src/catalogue/tag-settings.ts";
import { loadEngine } from "../src/catalogue/tagging/engine.ts";
import { sourceOfBytes, tagWhole } from "../src/catalogue/tagging/tag-whole.ts";
import { formatSpan, toTags, type Tags } from "../src/model/tags.ts";
import { codeCell } from "../src/pipeline/report/markdown-text.ts";
import type { Warn } from "../src/model/problem.ts";
import { readLoneSource } from "../src/sources/read-source.ts";
import type { Source } from "../src/sources/exercises/types.ts";
import { examples } from "./shared/help.ts";
import { tuneToTag } from "./shared/short-run.ts";
import { spreadsheetCell } from "./shared/spreadsheet.ts";
import { addTagSettingFlags, type TagSettingFlags } from "./shared/tagging-flags.ts";
import { openWarnings, strictOption } from "./shared/warnings.ts";

interface Flags extends TagSettingFlags {
  readonly labels?: boolean;
  readonly format: "md" | "tsv" | "json";
  readonly strict?: boolean;
}

export const tag: Command = addTagSettingFlags(new Command("tag"), "none", "built in")
  .description("print the taxa or the labels of one program")
  .argument("[file]", "a .py, .md or .ipynb file (default, or -: standard input)")
  .option("-l, --labels", "print the labels in place of the taxa")
  .addOption(
    new Option("-f, --format <format>", "a Markdown table, tab-separated values or JSON")
      .choices(["md", "tsv", "json"])
      .default("md"),
  )
  .addOption(new Option("--json", "the same as --format json").implies({ format: "json" }))
  .addOption(strictOption())
  .addHelpText(
    "after",
    examples({
      "herbarium tag exercise.py": "its taxa, with their lines",
      "herbarium tag --labels --format tsv exercise.py": "its labels, for a spreadsheet",
      "echo 'a, b = b, a' | herbarium tag --json": "from standard input",
    }),
  )
  .action(run);

async function run(file: string | undefined, flags: Flags): Promise<void> {
  tuneToTag("file");
  if (file === undefined && process.stdin.isTTY) tag.error("error: name a file, or pipe one in");
  const reporter = openWarnings(flags);
  const { warn } = reporter;
  const source =
    file === undefined || file === "-" ? await standardInput(warn) : readLoneSource(file, warn);
  const engine = await loadEngine(readTagSettings(flags));
  const { labels, taxa, warnings } = await tagWhole(source, engine);
  warnings.forEach(warn);
  const tags = flags.labels ? toTags(labels) : taxa;
  console.log(format(tags, flags.labels ? "Label" : "Taxon", flags.format));
  reporter.enforceStrictness();
}

async function standardInput(warn: Warn): Promise<Source> {
  return sourceOfBytes("<stdin>", Buffer.concat((await process.stdin.toArray()) as Buffer[]), warn);
}

function format(tags: Tags, heading: string, style: Flags["format"]): string {
  const rows = [...tags].map(([name, spans]) => ({
    name,
    lines: spans.map(formatSpan).join(", "),
  }));
  switch (style) {
    case "json":
      return JSON.stringify(Object.fromEntries(tags));
    case "tsv": {
      const body = rows.map(({ name, lines }) => `${spreadsheetCell(name)}\t${lines}`);
      return [`${heading}\tLines`, ...body].join("\n");
    }
    case "md": {
      const body = rows.map(({ name, lines }) => `| ${codeCell(name)} | ${lines} |`);
      return [`| ${heading} | Lines |`, "|:--|:--|", ...body].join("\n");
    }
  }
}
