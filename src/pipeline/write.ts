import { spellOperation } from "./operations.ts";
import type { Command, Criterion, Pipeline } from "./types.ts";

const INDENT = "    ";

/** The text of a `pipe.py`, laid out as Python's formatters would. */
export function writePipeline(pipeline: Pipeline): string {
  if (pipeline.length === 0) return "[]\n";
  return `${["[", ...indent(pipeline.flatMap(commandLines)), "]"].join("\n")}\n`;
}

/** One line of JSON, for links. It has no room for comments. */
export function writeCompactly(pipeline: Pipeline): string {
  return JSON.stringify(
    pipeline.map((command) => ({ operation: spellOperation(command), data: command.data })),
  );
}

export function writeCriterion(criterion: Criterion): string {
  return typeof criterion === "string" ? quote(criterion) : `(${criterion.map(quote).join(", ")})`;
}

function commandLines(command: Command): string[] {
  const fields = [`"operation": "${spellOperation(command)}",`, ...dataLines(command)];
  return [...(command.comments ?? []), "{", ...indent(fields), "},"];
}

function dataLines({ data }: Command): string[] {
  if (typeof data === "string") return [`"data": ${quote(data)},`];
  if (data.length === 0) return ['"data": [],'];
  return ['"data": [', ...indent(data.map((criterion) => `${writeCriterion(criterion)},`)), "],"];
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => INDENT + line);
}

/** A raw string spares a pattern its doubled backslashes. Python reads JSON's strings alike. */
function quote(text: string): string {
  const canBeRaw = text.includes("\\") && !/["\p{C}]|\\$/u.test(text);
  return canBeRaw ? `r"${text}"` : JSON.stringify(text);
}
