/** TMC's comments. They are always in capitals. `BEGIN SOLUTION` is a habit of many tools. */
import type { CodeLine, Hidden } from "../../../formats/document.ts";
import type { LineClaim } from "../../claims.ts";
import type { Passage, Region } from "../../convention.ts";

export const MARKER_SIGN = /#\s*((SOLUTION|HIDDEN)\s+FILE|(BEGIN|END)\s+(HIDDEN|SOLUTION))/;

/** In a notebook's JSON, a line starts after a quote. */
const FILE_MARKER = /(?:^|"|\\n)[ \t]*(?:#|<!--)\s*(SOLUTION|HIDDEN)\s+FILE/gm;
const SOLUTION_SIDE = /^\s*#\s*(BEGIN|END)\s+SOLUTION/;
const STUB = /^(\s*)#\s*STUB:\s*(.*)$/;

export const HIDDEN_REGION: Region = {
  name: "hidden part",
  hidden: "always",
  markers: ["# BEGIN HIDDEN", "# END HIDDEN"],
  sideOf(text, isProse) {
    const side = (
      isProse ? /^\s*<!--\s*(BEGIN|END)\s+HIDDEN/ : /^\s*#\s*(BEGIN|END)\s+HIDDEN/
    ).exec(text)?.[1];
    return side === undefined ? undefined : side === "END" ? "end" : "begin";
  },
};

/** How a marker anywhere in the text of a file hides all of it. */
export function hidingOf(text: string): Hidden | undefined {
  const kinds = Array.from(text.matchAll(FILE_MARKER), ([, kind]) => kind);
  return kinds.includes("HIDDEN") ? "always" : kinds.length > 0 ? "solution" : undefined;
}

export function claimMarkedLines(passages: readonly Passage[]): LineClaim[] {
  const lines = passages.flatMap((it) => (it.isProse ? [] : it.lines));
  const markers = lines.filter(({ text }) => /^\s*#/.test(text) && hidingOf(text));
  const hidden = hidingOf(markers.map(({ text }) => text).join("\n"));
  if (hidden) {
    // One line at least is a hidden solution, so that the docstring is not taken for a statement.
    const ofMarker = hidden === "always" ? "solution" : "always";
    return lines.map((line) => ({ line, hidden: markers.includes(line) ? ofMarker : hidden }));
  }
  // Without a solution to replace, such a comment is only a remark.
  return lines.some(({ text }) => SOLUTION_SIDE.test(text)) ? claimStubs(lines) : [];
}

/** Students get the code of `# STUB: return 0`, and then need no `...` for the solution beside it. */
function claimStubs(lines: readonly CodeLine[]): LineClaim[] {
  const isStub = (line: CodeLine | undefined): boolean => STUB.test(line?.text ?? "");
  const filled = lines.filter(({ text }) => text.trim() !== "");
  return filled.flatMap((line, rank): LineClaim | [] => {
    const [, margin = "", code] = STUB.exec(line.text) ?? [];
    if (code !== undefined) return { line, hidden: "always", stub: code && margin + code };
    if (SOLUTION_SIDE.exec(line.text)?.[1] !== "BEGIN") return [];
    const end = filled.findIndex((it, at) => at > rank && SOLUTION_SIDE.test(it.text));
    const isReplaced = isStub(filled[rank - 1]) || (end >= 0 && isStub(filled[end + 1]));
    return isReplaced ? { line, hidden: "always" } : [];
  });
}
