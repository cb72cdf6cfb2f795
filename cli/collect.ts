import { Command, InvalidArgumentError, Option } from "commander";
import { resolve } from "node:path";
import { collectDatabase, type Database } from "../src/catalogue/database/collect.ts";
import { writeJson } from "../src/catalogue/database/json.ts";
import { writeAtomically } from "../src/catalogue/write-atomically.ts";
import { examples } from "./shared/help.ts";
import { printJson } from "./shared/print-json.ts";
import { tuneToTag } from "./shared/short-run.ts";
import { addTaggingFlags, catalogueOptions, type TaggingFlags } from "./shared/tagging-flags.ts";
import { createStopwatch } from "./shared/stopwatch.ts";
import { openWarnings, strictOption } from "./shared/warnings.ts";
import { counted } from "../src/model/counted.ts";

interface Flags extends TaggingFlags {
  readonly output?: string;
  readonly no_timestamp?: boolean;
  readonly log?: boolean;
  readonly json?: boolean;
  readonly strict?: boolean;
}

const SQLITE = /\.(sql|sqlite3?|db)$/i;

export const collect = addTaggingFlags(new Command("collect"))
  .description("tag the programs of a folder, and write a database of their tags")
  .argument("<directory>", "the folder of programs")
  .option("-o, --output <file>", "a .json or .sqlite file (default: DIRECTORY_db.json)", outputFile)
  .option("--no_timestamp", "leave out the date of each program")
  .addOption(new Option("--no-timestamp").implies({ no_timestamp: true }).hideHelp())
  .option("--log", "print the time that each feature takes")
  .option("--json", "print the summary and the warnings as JSON")
  .addOption(strictOption())
  .addHelpText(
    "after",
    examples({
      "herbarium collect exercises": "write exercises_db.json",
      "herbarium collect -o tags.sqlite -g 'week_1/**' exercises": "one subfolder, in SQLite",
      "herbarium collect --strict exercises": "fail if a program does not parse",
    }),
  )
  .action(run);

async function run(directory: string, flags: Flags): Promise<void> {
  tuneToTag("folder");
  const warnings = openWarnings(flags);
  const stopwatch = flags.log ? createStopwatch() : undefined;
  const database = await collectDatabase({
    ...catalogueOptions(directory, flags),
    timestamps: !flags.no_timestamp,
    onTiming: stopwatch?.add,
  });
  database.warnings.forEach(warnings.warn);
  const { length } = database.programs;
  if (length === 0) {
    const hint = "Check the folder, --glob and --skip.";
    warnings.warn({ file: directory, message: "no program is found here", hint });
  }
  warnings.enforceStrictness();

  const output = flags.output || `${resolve(directory)}_db.json`;
  await write(output, database);
  if (flags.json) {
    const { problems } = warnings;
    printJson({ output, programs: length, warnings: problems, timings: stopwatch?.totals() });
  } else {
    if (stopwatch) console.log(stopwatch.table());
    console.log(`Wrote the tags of ${counted(length, "program")} to ${output}`);
  }
}

async function write(file: string, database: Database): Promise<void> {
  if (!SQLITE.test(file)) return writeAtomically(file, (sink) => writeJson(database, sink));
  const { databaseSqlite } = await import("../src/catalogue/database/sqlite.ts");
  writeAtomically(file, await databaseSqlite(database));
}

function outputFile(file: string): string {
  if (file === "" || /\.json$/i.test(file) || SQLITE.test(file)) return file;
  throw new InvalidArgumentError("End it in .json or .sqlite.");
}
