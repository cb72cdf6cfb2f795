import { z } from "zod";
import { didYouMean } from "./suggest.ts";

/** The keys and list positions that lead to a value. */
export type KeyPath = readonly PropertyKey[];

/** How messages speak of the parts of one kind of file. */
export interface Wording {
  /** What to call a value, such as `lesson 2`. By default, its keys joined by dots. */
  readonly name?: (path: KeyPath) => string;
  /** The message for a key that the schema does not have. */
  readonly unknown?: (key: string, parent: KeyPath) => string;
}

type Fail = (path: KeyPath, message: string, hint?: string) => never;

/** Checks data against a schema, and tells `fail` in plain words what does not fit. */
export function validate<Value>(
  schema: z.ZodType<Value>,
  data: unknown,
  fail: Fail,
  { name = dottedName, unknown }: Wording = {},
): Value {
  const result = schema.safeParse(data, { error: hintFromKeys, reportInput: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also makes the right one missing, and is the better clue.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const { path = [], message = "" } = issue ?? {};

  if (issue?.code === "unrecognized_keys") {
    const [key = ""] = issue.keys;
    const cause = unknown?.(key, path) ?? `unknown key "${key}" in ${name(path)}`;
    return fail([...path, key], cause, message);
  }
  if (issue?.code !== "invalid_type") return fail(path, `invalid ${name(path)}: ${message}`);
  return failOnType(issue, name, fail);
}

function failOnType(
  issue: z.core.$ZodIssueInvalidType,
  name: (path: KeyPath) => string,
  fail: Fail,
): never {
  const { path, message } = issue;
  if (issue.input === undefined) {
    const key = String(path.at(-1));
    return fail(path, `${name(path.slice(0, -1))} has no ${key}`, `Add "${key}:" and a value.`);
  }
  if (issue.expected === "string") {
    const hint = "Put in quotes a text that holds a colon or starts with a sign.";
    return fail(path, `${name(path)} is not a text`, hint);
  }
  if (issue.expected === "object" || issue.expected === "record") {
    const hint = issue.expected === "object" ? message : 'Write one "key: value" a line.';
    return fail(path, `${name(path)} must be made of keys and values`, hint);
  }
  return fail(path, `${name(path)} is not of the type ${issue.expected}`);
}

/** Accepts a lone value as a list of one. Blank items stay `undefined`, so that positions hold. */
export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<(Item | undefined)[]> {
  return z.preprocess((value) => [value].flat(), z.array(item.optional())).default([]);
}

/** Only while it parses does zod tell which keys an object has, so they become the issue's message. */
function hintFromKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (!(issue.inst instanceof z.ZodObject)) return undefined;
  const keys = Object.keys(issue.inst.shape);
  const [unknown = ""] = issue.code === "unrecognized_keys" ? issue.keys : [];
  return didYouMean(unknown, keys) ?? `The keys are ${keys.map((key) => `"${key}:"`).join(", ")}.`;
}

function dottedName(path: KeyPath): string {
  return path.length > 0 ? `"${path.map(String).join(".")}"` : "the file";
}
