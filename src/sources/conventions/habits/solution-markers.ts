/** `### BEGIN SOLUTION` and a trailing `# SOLUTION`, which many tools and many teachers use. */
import type { CodeLine } from "../../formats/document.ts";
import { maskCode } from "../../formats/script/structure.ts";
import { sideOfSolution, sideOfTeachersPart } from "../../lexicon/markers.ts";
import type { LineClaim } from "../claims.ts";
import type { Convention, Region } from "../convention.ts";
import { codeLinesOf, marginOf, markedRegion } from "../markers.ts";

const AFTER_CODE = /^\s*[^\s#].*#\s*SOLUTIONS?\b(.*)/;
const TARGET = String.raw`[\p{L}_][\p{L}\d_.]*(?:\[[^\]=]*\])*`;
const ASSIGNED = new RegExp(String.raw`^\s*${TARGET}(?:\s*,\s*${TARGET})*\s*=(?!=)`, "u");
const SHORT_COMMENT = /^[ \t]*#.{4,100}$/gm;

/** The same markers in a teacher's own words, or as tags: `# <solution>` and `# </solution>`. */
function inAnyWords(region: Region, sideOfWords: typeof sideOfSolution): Region {
  return {
    ...region,
    sideOf(text, isProse) {
      const side = region.sideOf(text, isProse);
      if (side || text.length > 100) return side;
      // A heading may well be "End of the solution".
      const isSetOff = isProse ? /^\s*<!--|^\P{Ll}*$/u.test(text) : /^\s*#/.test(text);
      if (!isSetOff) return undefined;
      const [, slash, tag] = isProse ? [] : (/^[\s#]*<(\/?)([^<>]+)>\s*$/.exec(text) ?? []);
      return sideOfWords(tag ? `${slash ? "end" : "begin"} ${tag}` : text);
    },
  };
}

export const stubOfSolution: NonNullable<Region["stubOf"]> = (text) =>
  /NO PROMPT/i.test(text) ? undefined : `${marginOf(text)}...`;

const solution: Region = {
  ...inAnyWords(markedRegion("solution", "solution"), sideOfSolution),
  stubOf: stubOfSolution,
};
const teachersPart = inAnyWords(markedRegion("teacher notes", "always"), sideOfTeachersPart);

export const convention: Convention = {
  name: "a solution marker",
  markerSign: {
    test: (code) =>
      /#\W*((BEGIN|START|END)[\s_-]+)?SOLUTION/i.test(code) ||
      (code.match(SHORT_COMMENT) ?? []).some(
        (comment) => solution.sideOf(comment, false) ?? teachersPart.sideOf(comment, false),
      ),
  },
  regions: [solution, teachersPart],
  claimLines: (passages) =>
    codeLinesOf(passages)
      .filter(({ text }) => followsCode(text))
      .map(claimSolutionLine),
};

/** A remark may follow the marker, but then it must be no string: `print("# SOLUTION #")`. */
function followsCode(line: string): boolean {
  const remark = AFTER_CODE.exec(line)?.[1];
  return (
    remark !== undefined &&
    maskCode(line)
      .slice(line.length - remark.length)
      .trim() === ""
  );
}

/** Whether some lines of a text are marked as its solution. */
export function hasSolutionMarker(text: string): boolean {
  return text.split("\n").some((line) => followsCode(line) || solution.sideOf(line, false));
}

/** Of `total = a + b  # SOLUTION`, students get `total = ...`. */
export function claimSolutionLine(line: CodeLine): LineClaim {
  const target = ASSIGNED.exec(line.text)?.[0];
  const stub = target && !/NO PROMPT/.test(line.text) ? `${target} ...` : stubOfSolution(line.text);
  return { line, hidden: "solution", stub };
}
