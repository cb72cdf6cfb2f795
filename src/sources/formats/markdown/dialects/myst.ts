import type { Box } from "../boxes.ts";
import { codePiece, tagsOf } from "../code.ts";
import { fencedBody } from "../commonmark/fences.ts";
import { dedentAll, joinLines, trimBlankLines, type Line } from "../lines.ts";
import { takeMystOptions, type Options } from "../options.ts";
import { enclose, type Piece, type Place, type Reader } from "../pieces.ts";
import { includePiece } from "./includes.ts";

const DIRECTIVE = /^\s*(`{3,}|~{3,}|:{3,}) *\{([a-z][\w:-]*)\}(.*)$/i;
const GATE = /^(\w+)-(start|end)$/;
const TARGET = /^\s*\([^()\s]+\)=\s*$/;
/** Either starts a text cell, whose metadata may follow. The second is Jupytext's. */
const CELL_BREAK = /^\s*\+\+\+ *(\{.*\})?\s*$|^<!-- #(?:end)?region\b(.*)-->\s*$/;
const END_OF_CELL: Piece = { kind: "close", key: "cell" };

const oneOf = (names: string): RegExp => new RegExp(`^(${names.replaceAll(" ", "|")})$`);

const CODE = oneOf("code code-block code-cell sourcecode code-tab");
const BOX = oneOf(
  "admonition attention caution danger error hint important note seealso tip warning todo " +
    "exercise solution dropdown toggle margin sidebar aside topic card grid-item-card prf:\\w+ " +
    "tab tab-item tabbed epigraph pull-quote versionadded versionchanged deprecated",
);
const LAYOUT = oneOf("tab-set tabs grid grid-item div container only table list-table glossary");
const EMBEDDED = oneOf("youtube iframe video");
/** They serve the book around the page. */
const UNSEEN = oneOf(
  "index toctree tableofcontents contents bibliography nb-exec-table glue(:\\w+)? meta raw",
);

interface Directive extends Options {
  readonly name: string;
  readonly argument: string;
}

/** Whether a text has a directive or a target that no other dialect has. */
export const looksLikeMyst = (markdown: string): boolean =>
  /^(```+|:::+)\{(code-cell|note|admonition|exercise|figure)\b|^\([\w-]+\)=$/m.test(markdown);

/** Targets and cell breaks are not shown. */
export const readMystMark: Reader = ({ at, text }) => {
  if (TARGET.test(text)) return { end: at + 1, pieces: [] };
  const [mark, json, metadata = json ?? ""] = CELL_BREAK.exec(text) ?? [];
  if (mark === undefined) return undefined;
  const tags = tagsOf(/\btags\W+\[(.*?)\]/.exec(metadata)?.[1] ?? "");
  const part = { kind: "text cell", tags, options: new Map<string, string>(), metadata } as const;
  const cell: Piece[] = metadata.trim()
    ? [{ kind: "open", key: "cell", box: { name: "", part } }]
    : [];
  return { end: at + 1, pieces: [END_OF_CELL, ...cell] };
};

/** Elsewhere than in MyST, `%` may well start a line of text. */
export const readMystComment: Reader = ({ at, text }) =>
  text.startsWith("%") ? { end: at + 1, pieces: [] } : undefined;

/** A directive between backticks or colons. An unknown one between backticks is left as code. */
export const readDirective: Reader = (place) => {
  const [, marker, written = "", argument = ""] = DIRECTIVE.exec(place.text) ?? [];
  if (!marker) return undefined;
  const name = written.toLowerCase();
  const { body, end } = fencedBody(place, marker);
  const included = includePiece(place);
  if (included) return { end, pieces: [included] };
  const directive = { name, argument: argument.trim(), ...takeMystOptions(body) };
  const pieces = leafOf(directive, place) ?? boxedOf(directive, place, marker.startsWith(":"));
  return pieces && { end, pieces: name === "code-cell" ? [END_OF_CELL, ...pieces] : pieces };
};

function leafOf(
  { name, argument, options, body }: Directive,
  { line, read }: Place,
): Piece[] | undefined {
  const prose = (markdown: string): Piece => ({ kind: "prose", line, markdown });
  if (CODE.test(name)) {
    const language = argument.split(" ")[0] || (name === "code-cell" ? "python" : "");
    const metadata = `${name === "code-cell" ? `{${name}} ` : ""}${[...options].join()}`;
    return body.length > 0 ? [codePiece(line, dedentAll(body), language, options, metadata)] : [];
  }
  if (name === "math") {
    return [prose(`$$\n${`${argument}\n${joinLines(trimBlankLines(body))}`.trim()}\n$$`)];
  }
  if (name === "figure" || name === "image") {
    const alt = (options.get("alt") ?? "").replace(/[[\]\\]/g, "\\$&");
    return [prose(`![${alt}](<${argument}>)`), ...read(body)];
  }
  if (EMBEDDED.test(name)) return [prose(argument), ...read(body)];
  if (name === "raw" && argument === "html") return read(dedentAll(body));
  return UNSEEN.test(name) ? [] : undefined;
}

function boxedOf(
  directive: Directive,
  { line, read }: Place,
  isColon: boolean,
): Piece[] | undefined {
  const { name, argument, body } = directive;
  const [, gated, side] = GATE.exec(name) ?? [];
  if (gated && side === "end") return [{ kind: "close", key: gated }];
  if (gated)
    return [
      { kind: "open", key: gated, box: boxOfDirective({ ...directive, name: gated }) },
      ...read(body),
    ];
  if (name === "only" && !/^html|^not (?!html)/.test(argument)) return [];
  if (LAYOUT.test(name)) return read(body);
  if (!BOX.test(name) && !isColon) return undefined;
  // In Sphinx, the text of a note may start on its first line.
  const isText = body.every(({ text }) => text.trim() === "") && name !== "solution";
  const content: readonly Line[] = isText ? [{ text: argument, line }] : dedentAll(body);
  return enclose(boxOfDirective({ ...directive, argument: isText ? "" : argument }), read(content));
}

export const isBoxDirective = (name: string): boolean => BOX.test(name);

/** The box of a directive of Sphinx, which reStructuredText writes too. */
export function boxOfDirective({ name, argument, options }: Omit<Directive, "body">): Box {
  const classes = (options.get("class") ?? "").split(/[\s,]+/);
  const isSwitchedOff = options.has("hidden");
  if (name === "solution") return { name, label: argument || undefined, isSwitchedOff };
  if (name === "epigraph" || name === "pull-quote") return { name: "quote", role: "quote" };
  const style = classes.find((it) => it !== "" && it !== "dropdown" && it !== "toggle");
  return {
    name: name === "admonition" ? (style ?? "note") : name.replace(/^(prf:|callout-)/, ""),
    role: name.startsWith("tab") ? "tab" : "callout",
    title: argument,
    label: options.get("label"),
    isFolded:
      [name, ...classes].some((it) => it === "dropdown" || it === "toggle") && !options.has("open"),
    isSwitchedOff,
  };
}
