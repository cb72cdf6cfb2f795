/** How marked lines and regions are written, whatever the tool. */
import type { CodeLine } from "../formats/document.ts";
import { definitionsOf, type Definition, type Range } from "../formats/script/structure.ts";
import type { LineClaim } from "./claims.ts";
import type { Passage, Region } from "./convention.ts";

const SEPARATOR = String.raw`[\s_-]+`;

/**
 * The region between `### BEGIN NAME` and `### END NAME`. In prose they fill a line. In capitals
 * they may also follow code, or be followed by a remark.
 */
export function markedRegion(name: string, hidden: Region["hidden"]): Region {
  const subject = name.toUpperCase().replaceAll(" ", SEPARATOR).replace(/S$/, "S?");
  const words = `(BEGIN|START|END)${SEPARATOR}${subject}`;
  const inCode = [
    new RegExp(String.raw`^\s*#[#=*\s-]*${words}\b`, "i"),
    new RegExp(String.raw`#[^\w#"']*${words}\b[^"']*$`),
  ];
  const inProse = [
    new RegExp(String.raw`^[#=*<!\s-]*${words}(\s+NO PROMPT)?[#=*>\s-]*$`, "i"),
    new RegExp(String.raw`^[#=*<!_>\s-]*${words}\b`),
  ];
  return {
    name,
    hidden,
    markers: [`### BEGIN ${name.toUpperCase()}`, `### END ${name.toUpperCase()}`],
    sideOf(text, isProse) {
      const side = (isProse ? inProse : inCode).map((it) => it.exec(text)?.[1]).find(Boolean);
      return side === undefined ? undefined : side.toLowerCase() === "end" ? "end" : "begin";
    },
  };
}

/** The spaces that a line starts with. */
export function marginOf(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}

/** The lines of all the passages that are code. */
export function codeLinesOf(passages: readonly Passage[]): CodeLine[] {
  return passages.flatMap(({ lines, isProse }) => (isProse ? [] : lines));
}

/**
 * Hides for good the spans that `find` gives in the text of each passage of code. Students get the
 * rest of their lines, with `filler` in place of each span.
 */
export function claimCodeSpans(
  passages: readonly Passage[],
  find: (code: string) => readonly Range[],
  filler = "",
): LineClaim[] {
  return passages.flatMap(({ lines, isProse }) => {
    const spans = isProse ? [] : find(lines.map(({ text }) => text).join("\n"));
    let offset = 0;
    return lines.flatMap((line): LineClaim | [] => {
      const [from, to] = [offset, offset + line.text.length];
      offset = to + 1;
      const own = spans.filter(([start, end]) => start <= to && end > from);
      if (own.length === 0) return [];
      const isKept = (at: number): boolean => own.every(([start, end]) => at < start || at >= end);
      const rest = line.text.replace(/[^]/g, (it, at: number) => (isKept(from + at) ? it : ""));
      const opens = filler !== "" && own.every(([start]) => start >= from);
      const stub = opens ? marginOf(line.text) + filler : rest;
      return { line, hidden: "always", stub: stub.trim() ? stub : undefined };
    });
  });
}

/** Hides whole functions or classes. A `pass` keeps valid the class that held them. */
export function claimDefinitions(
  passages: readonly Passage[],
  isHidden: (definition: Definition) => boolean,
): LineClaim[] {
  const find = (code: string): Range[] =>
    definitionsOf(code).flatMap((it) => (isHidden(it) ? [it.range] : []));
  return claimCodeSpans(passages, find, "pass").map((claim) =>
    claim.stub === "pass" ? { ...claim, stub: undefined } : claim,
  );
}
