import { isMap, isNode, isScalar, LineCounter, parseDocument, type YAMLMap } from "yaml";
import { HerbariumError } from "../model/problem.ts";
import { didYouMean } from "../model/suggest.ts";
import type { Description } from "./types.ts";

type Fail = (node: unknown, message: string, hint?: string) => never;

const FIELDS = ["title", "text", "example"];
const LAYOUT =
  'Write each taxon, a colon, then its "title:", "text:" and "example:" indented below.';

/**
 * Reads a teacher's `descriptions.yaml`: for each taxon, a text, or a title, a text and an example.
 * What is not given is left empty, for the describer to fill in.
 */
export function readDescriptions(file: string, text: string): Map<string, Description> {
  const lineCounter = new LineCounter();
  // With this schema every value is text, be it `42` or `None`.
  const document = parseDocument(text, { lineCounter, schema: "failsafe", prettyErrors: false });
  const failAt = (offset: number, message: string, hint = LAYOUT): never => {
    throw new HerbariumError({ file, line: lineCounter.linePos(offset).line, message, hint });
  };
  const fail: Fail = (node, message, hint) => failAt(offsetOf(node), message, hint);

  const [error] = document.errors;
  if (error) {
    const hint = "Indent with spaces, and quote a text that holds a colon or starts with a sign.";
    failAt(error.pos[0], `invalid YAML: ${error.message}`, hint);
  }
  const { contents } = document;
  if (contents === null || textOf(contents) === "") return new Map();
  if (!isMap(contents)) return fail(contents, "the descriptions are not listed by taxon");

  const descriptions = new Map<string, Description>();
  for (const { key, value } of contents.items) {
    const taxon = textOf(key) ?? fail(key, "a taxon was expected");
    const fields = isMap(value) ? readFields(value, fail) : { text: textOf(value) };
    if (!fields.text && !fields.title) fail(key, `"${taxon}" has neither title nor text`);
    descriptions.set(taxon, { title: "", text: "", ...fields });
  }
  return descriptions;
}

function readFields(map: YAMLMap, fail: Fail): Partial<Description> {
  const entries = map.items.map(({ key, value }): [string, string] => {
    const field = textOf(key) ?? "";
    if (!FIELDS.includes(field)) fail(key, `unknown field "${field}"`, didYouMean(field, FIELDS));
    return [field, textOf(value) ?? fail(key, `the ${field} is not a text`, "Put it in quotes.")];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== ""));
}

function textOf(node: unknown): string | undefined {
  return isScalar(node) ? String(node.value).trimEnd() : undefined;
}

function offsetOf(node: unknown): number {
  return isNode(node) ? (node.range?.[0] ?? 0) : 0;
}
