import { type Command, InvalidArgumentError, Option } from "commander";
import { parseCost } from "../../src/course/syllabus/read.ts";
import { COST_STRATEGIES, type CostStrategy } from "../../src/pipeline/types.ts";
import { addTaggingFlags, type TaggingFlags } from "../shared/tagging-flags.ts";
import { strictOption } from "../shared/warnings.ts";

/** The flags of the commands that work on a course. */
export interface CourseFlags extends TaggingFlags {
  readonly syllabus?: string | undefined;
  readonly config?: string;
  readonly cost?: CostStrategy | undefined;
  readonly json?: boolean;
  readonly strict?: boolean;
}

export const DIRECTORY_HELP = "the folder of programs (default: `content` in herbarium.yaml)";

/** They go after a command's own flags, which its help should show first. */
export function addCourseFlags(command: Command): Command {
  command
    .option("--json", "print the result as JSON")
    .addOption(strictOption())
    .option("--syllabus <file>", "the lessons (default: syllabus.yaml in the folder)")
    .option("--config <file>", "the settings (default: the nearest herbarium.yaml)");
  return addTaggingFlags(command);
}

export function afterOption(description: string): Option {
  return new Option("--after <lesson>", description).argParser(wholeNumber(0));
}

/** It has no default of its own, so that a tolerance can tell whether a cost was named. */
export function costOption(byDefault: string): Option {
  const description = `how concepts are priced (default: ${byDefault})`;
  return new Option("--cost <strategy>", description).choices(COST_STRATEGIES);
}

export function toleranceOption(description: string): Option {
  return new Option("--tolerance <cost>", description).argParser((text) => {
    const cost = parseCost(text);
    if (cost !== undefined) return cost;
    throw new InvalidArgumentError("Give a number that is 0 or more, such as 0.25.");
  });
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number that is ${least} or more.`);
  };
}
