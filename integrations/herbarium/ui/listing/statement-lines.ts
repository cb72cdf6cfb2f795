import type { Program } from "../../../../src/catalogue/types.ts";
import type { Span } from "../../../../src/model/tags.ts";
import { hintStart } from "../../../../src/python/hint-marker.ts";

/** The lines of a script that only repeat its title and its statement, which stand above it. */
export function statementLines(program: Program): Span | undefined {
  if (program.statementPath !== program.path) return undefined;
  const span = docstringLines(program) ?? commentLines(program);
  const faulty = program.fault?.line ?? 0;
  return span && span[0] <= faulty && faulty <= span[1] ? undefined : span;
}

function docstringLines({ code, highlights }: Program): Span | undefined {
  const [start = 0, end = 0, kind] = highlights.find(([, , it]) => it !== "comment") ?? [];
  const before = code.slice(0, start);
  const isFirst = before.split("\n").every((line) => /^\s*(#|$)/.test(line));
  const isAlone = /^[ \t]*(\n|$)/.test(code.slice(end));
  // Bytes and f-strings are no docstrings.
  const isText = kind === "string" && /^[ru]?["']/i.test(code.slice(start, end));
  if (!isFirst || !isAlone || !isText) return undefined;
  return [before.split("\n").length, code.slice(0, end).split("\n").length];
}

/** The first run of opening comments of which the page has said every word. */
function commentLines({ code, title, blocks }: Program): Span | undefined {
  const prose = blocks.map((it) => (it.kind === "prose" ? [it.markdown] : it.lines.map(textOf)));
  const said = squeeze([title, ...prose.flat()].join(""));
  const [opening = ""] = /^(?:[ \t]*(?:#.*)?\n)*/.exec(code) ?? [];
  for (const { 0: run, index } of opening.matchAll(/^(?:[ \t]*#.*\n)+/gm)) {
    const lines = run.trimEnd().split("\n");
    const words = lines.filter((line) => hintStart(line) < 0).map(squeeze);
    if (words.join("") === "" || !words.every((it) => said.includes(it))) continue;
    const first = opening.slice(0, index).split("\n").length;
    return [first, first + lines.length - 1];
  }
  return undefined;
}

function textOf({ text }: { readonly text: string }): string {
  return text;
}

function squeeze(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
}
