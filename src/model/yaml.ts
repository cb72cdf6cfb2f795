import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import type { Document, ErrorCode } from "yaml";
import type { z } from "zod";
import { HerbariumError, messageOf } from "./problem.ts";
import { validate, type KeyPath, type Wording } from "./validate.ts";

/** A YAML file as plain data, which remembers where each value was written. */
export interface YamlFile {
  /** A value that is left blank, or written `~` or `null`, is `undefined`. */
  readonly data: unknown;
  /** The line of a key or an item, or else of the nearest one that holds it. */
  lineOf(path: KeyPath): number;
  /** Throws a `HerbariumError` at the line of a key or an item. */
  fail(path: KeyPath, message: string, hint?: string): never;
  /** Checks the data against a schema, and fails at the first value that does not fit. */
  parse<Value>(schema: z.ZodType<Value>, wording?: Wording): Value;
}

interface YamlOptions {
  /** Reads numbers and booleans. Otherwise every value is the text typed, be it `1.10` or `no`. */
  readonly typed?: boolean;
  /** The line of the file at which the text starts. */
  readonly firstLine?: number;
  /** Fixes for syntax errors, in place of the general ones. */
  readonly hints?: Hints;
}

type Hints = Partial<Record<ErrorCode, string>>;

const QUOTE = "Put in quotes a text that holds a colon or starts with a sign.";

const HINTS: Hints = {
  TAB_AS_INDENT: "Indent with spaces.",
  DUPLICATE_KEY: "Merge the two.",
  MULTIPLE_DOCS: 'Remove the line "---".',
};

/** Reads the text of a YAML file. Throws a `HerbariumError` at the first syntax error. */
export function readYaml(file: string, text: string, options: YamlOptions = {}): YamlFile {
  const { typed = false, firstLine = 1, hints } = options;
  const source = undoPasting(text);
  const lineCounter = new LineCounter();
  const schema = typed ? "core" : "failsafe";
  const settings = { lineCounter, schema, prettyErrors: false, logLevel: "error" } as const;
  const document = parseDocument(source, settings);

  const lineAt = (offset = 0): number => firstLine + lineCounter.linePos(offset).line - 1;
  const failAt: FailAt = (offset, message, hint) => {
    throw new HerbariumError({ file, line: lineAt(offset), message, hint });
  };
  const fail: YamlFile["fail"] = (path, message, hint) =>
    failAt(offsetOf(document, path), message, hint);

  const [error] = document.errors;
  if (error) {
    const hint = { ...HINTS, ...hints }[error.code] ?? `Line up keys and items. ${QUOTE}`;
    failAt(error.pos[0], `invalid YAML: ${error.message}`, hint);
  }
  const data = toData(document, failAt);
  return {
    data,
    fail,
    lineOf: (path) => lineAt(offsetOf(document, path)),
    parse(schema, wording) {
      refuseJoinedItems(document, source, failAt);
      return validate(schema, data ?? {}, fail, wording);
    },
  };
}

/** The keys and values of a mapping, or `undefined` for any other data. */
export function entriesOf(data: unknown): [string, unknown][] | undefined {
  const isMapping = typeof data === "object" && data !== null && !Array.isArray(data);
  return isMapping ? Object.entries(data) : undefined;
}

type FailAt = (offset: number | undefined, message: string, hint?: string) => never;

/** Text from a web page comes in a code fence, or with no-break spaces, which YAML takes for letters. */
function undoPasting(source: string): string {
  return source
    .replace(/^```\w*$/gm, "")
    .replace(/^[ \u00a0-]*(\w+:\u00a0)?/gm, (start) => start.replaceAll("\u00a0", " "));
}

function toData(document: Document, failAt: FailAt): unknown {
  visit(document, {
    Alias(_, node) {
      if (node.resolve(document)) return;
      failAt(node.range?.[0], `invalid YAML: "*${node.source}" is read as an alias`, QUOTE);
    },
    Scalar(place, node) {
      const isBlank = node.type === "PLAIN" && /^(|~|null)$/.test(String(node.value));
      if (isBlank && place !== "key") node.value = undefined;
    },
  });
  try {
    return document.toJS() ?? undefined;
  } catch (error) {
    // The library refuses aliases that multiply beyond reason.
    return failAt(0, `invalid YAML: ${messageOf(error)}`, "Use fewer aliases.");
  }
}

/** YAML takes an item that is indented too far for the rest of the one above. */
function refuseJoinedItems(document: Document, source: string, failAt: FailAt): void {
  visit(document, {
    Scalar(place, { type, range }) {
      if (typeof place !== "number" || type !== "PLAIN" || !range) return;
      if (!/\n *- /.test(source.slice(range[0], range[1]))) return;
      failAt(range[0], "two items are read as one", "Line up the dashes of the list.");
    },
  });
}

function offsetOf(document: Document, path: KeyPath): number | undefined {
  let node: unknown = document.contents;
  let place = node;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    if (isSeq(node)) place = node = node.items[Number(step)] ?? place;
    else if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === step);
      if (pair) [place, node] = [pair.key, pair.value];
    }
  }
  return isNode(place) ? place.range?.[0] : undefined;
}
