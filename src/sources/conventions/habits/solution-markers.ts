/** `### BEGIN SOLUTION` and a trailing `# SOLUTION`, which many tools and many teachers use. */
import type { CodeLine } from "../../formats/document.ts";
import type { LineClaim } from "../claims.ts";
import type { Convention, Region } from "../convention.ts";
import { marginOf, markedRegion } from "../markers.ts";

const ONE_LINE = /^\s*([^\s#].*?)\s*#\s*SOLUTION(\s+NO PROMPT)?\s*$/;
const ASSIGNED = /^[\w.,[\]()"' ]+=(?!=)/;

const region: Region = {
  ...markedRegion("solution", "solution"),
  stubOf: (text) => (/NO PROMPT/i.test(text) ? undefined : `${marginOf(text)}...`),
};

export const convention: Convention = {
  name: "a solution marker",
  markerSign: /#[#=*\s-]*((BEGIN|START|END)[\s_-]+)?SOLUTION/i,
  regions: [region],
  claimLines: (passages) =>
    passages.flatMap(({ lines, isProse }) => (isProse ? [] : lines.flatMap(claimLine))),
};

/** Whether some lines of a text are marked as its solution. */
export function hasSolutionMarker(text: string): boolean {
  const isMarker = (line: string): boolean =>
    ONE_LINE.test(line) || [false, true].some((isProse) => region.sideOf(line, isProse));
  return text.toUpperCase().includes("SOLUTION") && text.split("\n").some(isMarker);
}

/** Of `total = a + b  # SOLUTION`, students get `total = ...`. */
function claimLine(line: CodeLine): LineClaim[] {
  const [, code, noPrompt] = ONE_LINE.exec(line.text) ?? [];
  if (code === undefined) return [];
  const target = ASSIGNED.exec(code)?.[0];
  const stub = `${marginOf(line.text)}${target ? `${target} ` : ""}...`;
  return [{ line, hidden: "solution", stub: noPrompt ? undefined : stub }];
}
