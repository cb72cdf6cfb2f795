import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { HerbariumError } from "../../model/problem.ts";
import { didYouMean } from "../../model/suggest.ts";

/** Takes the nodes of a YAML document apart. What has the wrong shape is refused with its line. */
export interface YamlReader {
  readonly root: unknown;
  lineOf(node: unknown): number;
  fail(node: unknown, message: string, hint: string): never;
  /** The values of a mapping, without those that are left blank. */
  fields<Key extends string>(node: unknown, what: string, keys: readonly Key[]): Map<Key, unknown>;
  /** A lone value counts as a list of one, and blank items are dropped. */
  list(node: unknown): unknown[];
  text(node: unknown, what: string): string;
}

const QUOTE = "Put in quotes a text that holds a colon or starts with a sign.";

const HINTS: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  DUPLICATE_KEY: 'Merge the two, or start a new lesson with "- title:".',
  MULTIPLE_DOCS: 'Remove the line "---".',
};

export function openYaml(file: string, source: string): YamlReader {
  const lineCounter = new LineCounter();
  const spaced = unpaste(source);
  // With this schema every value is text, be it `1.10` or `no`.
  const document = parseDocument(spaced, { lineCounter, schema: "failsafe", prettyErrors: false });
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const lineOf = (node: unknown): number => lineAt(isNode(node) ? (node.range?.[0] ?? 0) : 0);

  const [error] = document.errors;
  if (error) {
    const hint = HINTS[error.code] ?? `Line up the items of a list. ${QUOTE}`;
    const message = `invalid YAML: ${error.message}`;
    throw new HerbariumError({ file, line: lineAt(error.pos[0]), message, hint });
  }

  function fail(node: unknown, message: string, hint: string): never {
    throw new HerbariumError({ file, line: lineOf(node), message, hint });
  }

  function resolve(node: unknown): unknown {
    if (!isAlias(node)) return node;
    return node.resolve(document) ?? fail(node, `"*${node.source}" is read as an alias`, QUOTE);
  }

  function text(node: unknown, what: string): string {
    return isScalar(node) ? String(node.value).trim() : fail(node, `${what} is not a text`, QUOTE);
  }

  function fields<Key extends string>(
    node: unknown,
    what: string,
    keys: readonly Key[],
  ): Map<Key, unknown> {
    const expected = `The keys are ${keys.map((key) => `"${key}:"`).join(", ")}.`;
    if (!isMap(node)) return fail(node, `${what} must be made of keys and values`, expected);
    const entries = node.items.map(({ key, value }): [Key, unknown] => {
      const name = text(key, "a key");
      const known = keys.find((candidate) => candidate === name);
      if (known !== undefined) return [known, resolve(value)];
      return fail(key, `unknown key "${name}" in ${what}`, didYouMean(name, keys) ?? expected);
    });
    return new Map(entries.filter(([, value]) => !isBlank(value)));
  }

  function list(node: unknown): unknown[] {
    const items = isSeq(node) ? node.items.map(resolve) : [node];
    const joined = items.find(swallowsNextItem);
    if (joined) fail(joined, "two items are read as one", "Line up the dashes of the list.");
    return items.filter((item) => !isBlank(item));
  }

  /** YAML takes an item that is indented too far for the rest of the one above. */
  function swallowsNextItem(node: unknown): boolean {
    if (!isScalar(node) || node.type !== "PLAIN" || !node.range) return false;
    return /\n *- /.test(spaced.slice(node.range[0], node.range[1]));
  }

  return { root: document.contents, lineOf, fail, fields, list, text };
}

/** Text from a web page comes in a code fence, or with no-break spaces, which YAML takes for letters. */
function unpaste(source: string): string {
  return source
    .replace(/^```\w*$/gm, "")
    .replace(/^[ \u00a0-]*(\w+:\u00a0)?/gm, (start) => start.replaceAll("\u00a0", " "));
}

function isBlank(node: unknown): boolean {
  if (!isScalar(node)) return !isNode(node);
  const value = String(node.value).trim();
  return value === "" || (node.type === "PLAIN" && (value === "null" || value === "~"));
}
