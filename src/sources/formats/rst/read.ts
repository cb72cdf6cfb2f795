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
  const first = passage.lines[position.start.line - 1];
  const line = first?.line ?? 1;
  const read = (child: Node): Flow => readNode(child, passage);
  const inline = ({ children = [] }: Node = node): Flow =>
    children.flatMap((child) => readInline(child, line, passage.definitions));
  switch (type) {
    case "section": {
      const [title, ...content] = children;
      return [...heading(line, node.depth ?? 1, inline(title)), ...content.flatMap(read)];
    }
    case "paragraph":
    case "attribution":
      return [BREAK, ...inline(), BREAK];
    case "term":
      return [BREAK, ...styled("strong", inline()), BREAK];
    case "line":
      return [...inline(), lineBreak(line)];
    case "bullet_list":
      return list(children.map(read));
    case "enumerated_list":
      return list(children.map(read), Number(/^\W*(\d+)/.exec(first?.text ?? "")?.[1] ?? 1));
    case "block_quote": {
      // Authors also indent directives and lists, which they do not mean to quote.
      const content = piecesOf(children.flatMap(read));
      const isQuote =
        children.every((it) => it.type === "paragraph") && content.every(isPlainProse);
      return isQuote ? enclose({ name: "quote", role: "quote" }, content) : content;
    }
    case "comment": {
      const cut = passage.cuts[Number(children[0]?.value)];
      return cut ? readCut(cut, passage) : [];
    }
    case "unknown_line": {
      const rank = /^\s*\.\. (\d+)$/.exec(first?.text ?? "")?.[1];
      const cut = passage.cuts[Number(rank)];
      return cut ? readCut(cut, passage) : [text(line, `${first?.text ?? ""} `)];
    }
    case "text":
      return readInline(node, line, passage.definitions);
    default:
      return [BREAK, ...children.flatMap(read), BREAK];
  }
}

function readCut({ kind, lines }: Cut, setting: Setting): Flow {
  const [{ text: opening, line } = { text: "", line: 1 }, ...rest] = lines;
  const read = (content: readonly Line[]): Piece[] => piecesOf(readLines(content, setting));
  if (kind === "literal") return [codePiece(line, lines, setting.language)];
  if (kind === "session") return [codePiece(line, lines, "pycon")];
  if (kind === "table") {
    const rows = cellsOf(lines)?.map((row) =>
      row.map((text) => readLines([{ text, line }], setting)),
    );
    return rows ? table(line, rows) : [codePiece(line, lines, "text")];
  }
  const [, label, start = ""] = (kind === "field" ? FIELD : FOOTNOTE).exec(opening) ?? [];
  if (label !== undefined) {
    if (UNSEEN_FIELD.test(label)) return [];
    const name = kind === "field" ? `${label}: ` : `${/^[#*]/.test(label) ? "*" : label} `;
    const content = readLines([{ text: start, line }, ...dedentAll(rest)], setting);
    const words = content.findIndex((it) => it.kind !== "break");
    return [BREAK, ...styled("strong", [text(line, name)]), ...content.slice(words)];
  }
  const directive = parseDirective(lines, read);
  if (!directive) return [];
  for (const extension of setting.extensions) {
    const pieces = extension.readDirective?.(directive);
    if (pieces) return [BREAK, ...pieces];
  }
  return [BREAK, ...readDirective(directive, setting.language)];
}
