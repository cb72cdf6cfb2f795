import { HerbariumError, type Warn } from "../model/problem.ts";
import { didYouMean } from "../model/suggest.ts";
import type { Literal } from "./literal/parse.ts";
import { filters, OPERATIONS } from "./operations.ts";
import { readCriterion, refuse } from "./read-criterion.ts";
import type { Command } from "./types.ts";

const KEYS = ["operation", "data"];
const EXAMPLE = 'A command looks like {"operation": "include", "data": ["flow/loop"]}.';

export function readCommand(literal: Literal, warn: Warn): Command {
  const fields = readFields(literal, warn);
  const operation = fields.get("operation");
  if (!operation) {
    const message = 'this command has no "operation"';
    throw new HerbariumError({ line: literal.line, message, hint: EXAMPLE });
  }
  return { ...readOperation(operation), ...readData(fields.get("data"), literal.line) };
}

function readFields(literal: Literal, warn: Warn): Map<string, Literal> {
  if (literal.kind !== "dictionary") return refuse(literal, "a command", EXAMPLE);
  const fields = new Map<string, Literal>();
  for (const [key, value] of literal.entries) {
    if (key.kind !== "string") return refuse(key, '"operation" or "data"', EXAMPLE);
    const { text, line } = key;
    if (!KEYS.includes(text)) {
      const hint = didYouMean(text, KEYS) ?? "Write remarks as comments, after a #.";
      warn({ line, message: `the unknown key ${JSON.stringify(text)} is ignored`, hint });
    } else if (fields.has(text)) {
      const hint = "Give each command its own braces.";
      warn({ line, message: `this "${text}" replaces the one before it`, hint });
    }
    fields.set(text, value);
  }
  return fields;
}

function readOperation(literal: Literal): Pick<Command, "operation" | "all"> {
  if (literal.kind !== "string") return refuse(literal, "the name of an operation", EXAMPLE);
  const [name, quantifier = "any", ...rest] = literal.text.trim().toLowerCase().split(/\s+/);
  const operation = OPERATIONS.find((candidate) => candidate === name);
  if (operation && ["any", "all"].includes(quantifier) && rest.length === 0) {
    return { operation, all: quantifier === "all" && filters(operation) };
  }
  throw new HerbariumError({
    line: literal.line,
    message: `unknown operation ${JSON.stringify(literal.text)}`,
    hint:
      didYouMean(literal.text, [...OPERATIONS, "include all", "exclude all"]) ??
      'Use "include", "exclude", "impart" or "hide".',
  });
}

function readData(literal: Literal | undefined, line: number): Pick<Command, "data" | "lines"> {
  if (!literal) return { data: [], lines: { data: line, criteria: [] } };
  if (literal.kind === "string") {
    return { data: literal.text.trim() || [], lines: { data: literal.line, criteria: [] } };
  }
  if (literal.kind !== "list") {
    return refuse(literal, "a list of criteria", 'Put them in square brackets: "data": […].');
  }
  const criteria = literal.items.map((item) => item.line);
  return { data: literal.items.map(readCriterion), lines: { data: literal.line, criteria } };
}
