import type { TextFile } from "../../text/files.ts";
import type { Document } from "../document.ts";
import { codePiece } from "../markdown/code.ts";
import { dedentAll, indentOf, type Line } from "../markdown/lines.ts";
import { enclose, isPlainProse, type Piece } from "../markdown/pieces.ts";
import type { Extensions } from "../pages/extensions.ts";
import { BREAK, lineBreak, piecesOf, styled, text, type Flow } from "../pages/flow.ts";
import { DEEPEST, readPage } from "../pages/read-page.ts";
import { heading, list, table } from "../pages/structures.ts";
import { cutOut, type Cut } from "./cut-out.ts";
import { parseDirective, readDirective } from "./directives.ts";
import { findDefinitions, readInline, type Definitions } from "./inline.ts";
import { parse, type Node } from "./parse.ts";
import { cellsOf } from "./tables.ts";

const HIGHLIGHT = /^\.\. +highlight:: *(\w+)/m;
const FOOTNOTE = /^\.\.\s+\[([^\]]+)\]\s*(.*)/;
const FIELD = /^:([^:]+):\s*(.*)/;
/** These speak to Sphinx. */
const UNSEEN_FIELD = /^(orphan|tocdepth|nocomments|nosearch)$/;

interface Setting {
  readonly extensions: Extensions;
  readonly definitions: Definitions;
  /** That of code which names none. */
  readonly language: string;
  readonly depth: number;
}

/** One text that was given to the parser. */
interface Passage extends Setting {
  readonly lines: readonly Line[];
  readonly cuts: readonly Cut[];
}

export function readRst(file: TextFile, extensions: Extensions = []): Document {
  return readPage(file, (body) => {
    // Giving a line its margin back turns tabs into spaces.
    const lines = body.split("\n").map((text, index) => {
      const margin = " ".repeat(indentOf(text));
      return { text: margin + text.trim(), line: index + 1 };
    });
    const language = HIGHLIGHT.exec(body)?.[1] ?? "";
    const setting = { extensions, definitions: findDefinitions(body), language, depth: 0 };
    return piecesOf(readLines(lines, setting));
  });
}

function readLines(source: readonly Line[], setting: Setting): Flow {
  if (setting.depth > DEEPEST) throw new RangeError();
  const { lines, cuts } = cutOut(source);
  const passage = { ...setting, depth: setting.depth + 1, lines, cuts };
  const written = lines.map(({ text }) => `${text.trimEnd()}\n`).join("");
  return readNode(parse(written), passage);
}

function readNode(node: Node, passage: Passage): Flow {
  const { type, children = [], position } = node;
  const { text: written, line } = passage.lines[position.start.line - 1] ?? { text: "", line: 1 };
  const read = (child: Node): Flow => readNode(child, passage);
  const inline = ({ children = [] }: Node = node): Flow =>
    children.flatMap((child) => readInline(child, line, passage.definitions));
  const readStandIn = (): Flow | undefined => {
    const cut = passage.cuts[Number(/\.\. (\d+)$/.exec(written)?.[1])];
    return cut && readCut(cut, passage);
  };
  const paragraph = (): Flow => [BREAK, ...inline(), BREAK];
  const readers: Record<string, (() => Flow) | undefined> = {
    section: () => [
      ...heading(line, node.depth ?? 1, inline(children[0])),
      ...children.slice(1).flatMap(read),
    ],
    paragraph,
    attribution: paragraph,
    term: () => [BREAK, ...styled("strong", inline()), BREAK],
    line: () => [...inline(), lineBreak(line)],
    bullet_list: () => list(children.map(read)),
    enumerated_list: () => list(children.map(read), Number(/^\W*(\d+)/.exec(written)?.[1] ?? 1)),
    block_quote: () => quoteOf(children, piecesOf(children.flatMap(read))),
    comment: () => readStandIn() ?? [],
    unknown_line: () => readStandIn() ?? [text(line, `${written} `)],
    text: () => readInline(node, line, passage.definitions),
  };
  return readers[type]?.() ?? [BREAK, ...children.flatMap(read), BREAK];
}

/** Authors also indent directives and lists, which they do not mean to quote. */
function quoteOf(children: readonly Node[], content: Piece[]): Piece[] {
  const isQuote = children.every(({ type }) => type === "paragraph") && content.every(isPlainProse);
  return isQuote ? enclose({ name: "quote", role: "quote" }, content) : content;
}

function readCut({ kind, lines }: Cut, setting: Setting): Flow {
  const { text: opening, line } = lines[0] ?? { text: "", line: 1 };
  if (kind === "literal") return [codePiece(line, lines, setting.language)];
  if (kind === "session") return [codePiece(line, lines, "pycon")];
  if (kind === "table") {
    const rows = cellsOf(lines)?.map((row) =>
      row.map((text) => readLines([{ text, line }], setting)),
    );
    return rows ? table(line, rows) : [codePiece(line, lines, "text")];
  }
  const [, label, start = ""] = (kind === "field" ? FIELD : FOOTNOTE).exec(opening) ?? [];
  if (label === undefined) return [BREAK, ...readExplicit(lines, setting)];
  if (UNSEEN_FIELD.test(label)) return [];
  const name = kind === "field" ? `${label}: ` : `${label.replace(/^#.*/, "*")} `;
  const content = readLines([{ text: start, line }, ...dedentAll(lines.slice(1))], setting);
  const words = content.findIndex((it) => it.kind !== "break");
  return [BREAK, ...styled("strong", [text(line, name)]), ...content.slice(words)];
}

/** A directive. Comments and targets give nothing. */
function readExplicit(lines: readonly Line[], setting: Setting): Piece[] {
  const directive = parseDirective(lines, (content) => piecesOf(readLines(content, setting)));
  if (!directive) return [];
  for (const extension of setting.extensions) {
    const pieces = extension.readDirective?.(directive);
    if (pieces) return pieces;
  }
  return readDirective(directive, setting.language);
}
