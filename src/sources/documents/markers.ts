/** The comments by which nbgrader, Otter and Pyodide-MkDocs-Theme mark what students must not get. */
import type { Warn } from "../../model/problem.ts";
import type { CodeLine } from "../document.ts";

const REGION = String.raw`(BEGIN|START|END)[\s_-]+(SOLUTION|HIDDEN[\s_-]+TESTS?|MARK[\s_-]+SCHEME)`;
const IN_CODE = new RegExp(String.raw`^\s*#[#=*\s-]*${REGION}\b`, "i");
const IN_PROSE = new RegExp(String.raw`^[#=*<!\s-]*${REGION}(\s+NO PROMPT)?[#=*>\s-]*$`, "i");
const ONE_LINE = /^(\s*)(\S.*?)\s*#\s*SOLUTION(\s+NO PROMPT)?\s*$/;
const PROMPT = /^\s*(?:"""|''');?\s*#\s*(BEGIN|END) PROMPT/;
const ASSIGNED = /^[\w.,[\]()"' ]+=(?!=)/;

/** Each part of such a script runs up to the next. */
const PART = /^#\s*-+\s*(?:PYODIDE|PMT)\s*:\s*(\w+)\s*-+\s*#/i;
const OPEN_PART = /^(env|code|tests|post)(_\w+)?$/i;

const ANY_SOLUTION = /(BEGIN|START)[\s_-]+SOLUTION/i;

/** Whether some lines of a text are marked as its solution. */
export function hasSolutionMarker(text: string): boolean {
  const lines = ANY_SOLUTION.test(text) || text.includes("SOLUTION") ? text.split("\n") : [];
  return lines.some(
    (line) =>
      ONE_LINE.test(line) || /sol/i.test((IN_CODE.exec(line) ?? IN_PROSE.exec(line))?.[2] ?? ""),
  );
}

/** Whether its tags take a cell, or its code, out of the book that students read. */
export function hasRemovalTag(tags: readonly string[]): boolean {
  return tags.some((tag) => /^remove-(cell|input)$/.test(tag));
}

/** Whether a script has any marker. Most have none, and are spared a closer reading. */
export function mayHaveMarker(text: string): boolean {
  return /#[#=*\s-]*((BEGIN|START|END)[\s_-]+(SOLUTION|HIDDEN|MARK|PROMPT)|SOLUTION|PYODIDE|PMT)/i.test(
    text,
  );
}

type Mark = Pick<CodeLine, "hidden" | "stub">;

export interface MarkerReader {
  /** Takes each block of a file in turn, and gives a mark for each of its lines. */
  read(lines: readonly CodeLine[], isProse?: boolean): Mark[];
  /** Warns of a region that was never closed, and so has hidden the rest of the file. */
  close(): void;
}

interface Marker {
  readonly hidden: NonNullable<Mark["hidden"]>;
  readonly isEnd: boolean;
  readonly name: string;
  readonly line: number;
}

export function createMarkerReader(warn: Warn): MarkerReader {
  const open: Marker[] = [];
  let isInPrompt = false;
  let inPart: Mark["hidden"];

  function read(lines: readonly CodeLine[], isProse = false): Mark[] {
    const marks: Mark[] = [];
    let sinceMarker = 0;
    for (const line of lines) {
      const marker = markerOf(line, isProse);
      if (marker?.isEnd && !endRegion(marker)) marks.fill({ hidden: marker.hidden }, sinceMarker);
      if (!marker) marks.push(markOf(line.text, isProse));
      else sinceMarker = marks.push(marker.isEnd ? { hidden: "always" } : begin(marker, line.text));
    }
    return marks;
  }

  function begin(marker: Marker, text: string): Mark {
    const hasStub = marker.hidden === "solution" && open.length === 0 && !/NO PROMPT/i.test(text);
    open.push(marker);
    return { hidden: "always", stub: hasStub ? `${/^\s*/.exec(text)?.[0]}...` : undefined };
  }

  /** Tells whether it had begun. If not, the marker that was meant to begin it has a slip. */
  function endRegion({ hidden, name, line }: Marker): boolean {
    const rank = open.findLastIndex((it) => it.hidden === hidden);
    const message = `this ${name.toLowerCase()} never begins, so what comes before it is hidden`;
    if (rank < 0) warn({ line, message, hint: `Open it with a line "### BEGIN ${name}".` });
    else open.splice(rank, 1);
    return rank >= 0;
  }

  function markOf(text: string, isProse: boolean): Mark {
    if (open.length === 0) return isProse ? {} : (readPartLine(text) ?? readOtterLine(text));
    return { hidden: open.some((it) => it.hidden === "always") ? "always" : "solution" };
  }

  function readPartLine(text: string): Mark | undefined {
    const name = PART.exec(text)?.[1];
    if (name === undefined) return inPart && { hidden: inPart };
    inPart = OPEN_PART.test(name) ? undefined : /^corr$/i.test(name) ? "solution" : "always";
    return { hidden: "always" };
  }

  function readOtterLine(text: string): Mark {
    const side = PROMPT.exec(text)?.[1];
    if (side !== undefined) isInPrompt = side === "BEGIN";
    if (side !== undefined || isInPrompt)
      return { hidden: "always", stub: side ? undefined : text };
    const [, indent, code, noPrompt] = ONE_LINE.exec(text) ?? [];
    if (code === undefined || code.startsWith("#")) return {};
    const target = ASSIGNED.exec(code)?.[0];
    return {
      hidden: "solution",
      stub: noPrompt ? undefined : `${indent}${target ? `${target} ` : ""}...`,
    };
  }

  function close(): void {
    const [first] = open;
    if (!first) return;
    const message = `this ${first.name.toLowerCase()} never ends, so the rest of the file is hidden`;
    warn({ line: first.line, message, hint: `Close it with a line "### END ${first.name}".` });
  }

  return { read, close };
}

function markerOf({ text, line }: CodeLine, isProse: boolean): Marker | undefined {
  const [, side = "", region] = (isProse ? IN_PROSE : IN_CODE).exec(text) ?? [];
  if (region === undefined) return undefined;
  const hidden = /^sol/i.test(region) ? "solution" : "always";
  return { hidden, isEnd: /^end/i.test(side), name: region.toUpperCase(), line };
}

/** The text of code as students get it while its solution is hidden. */
export function starterOf(lines: readonly CodeLine[]): string {
  const shown = lines.flatMap(({ text, python = text, hidden, stub }) =>
    hidden ? (stub ?? []) : python,
  );
  return shown.map((text) => `${text}\n`).join("");
}

/** A script with its marked lines left out. */
export function forStudents(code: string): string {
  return mayHaveMarker(code) ? starterOf(markScript(code, () => undefined)) : code;
}

export function markScript(code: string, warn: Warn): CodeLine[] {
  const reader = createMarkerReader(warn);
  const written = code
    .replace(/\n$/, "")
    .split("\n")
    .map((text, index) => ({ text, line: index + 1 }));
  const marks = reader.read(written);
  reader.close();
  return written.map((line, index) => ({ ...line, ...marks[index] }));
}
