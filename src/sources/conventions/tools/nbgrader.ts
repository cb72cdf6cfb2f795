import { posix } from "node:path";
import type { PlacedPart } from "../../formats/document.ts";
import type { FileClaim, Reason } from "../claims.ts";
import type { Convention, Course } from "../convention.ts";
import { hasSolutionMarker } from "../habits/solution-markers.ts";
import { markedRegion } from "../markers.ts";

/** These names are too common to mean anything, unless `source` stands beside them. */
const BESIDE_SOURCE: Readonly<Record<string, Reason>> = {
  release: "generated",
  feedback: "submission",
  downloaded: "submission",
};

/** In the JSON of a notebook, or in the options that stand for it in a text. */
const ANSWER_CELL = /nbgrader[^}]*solution\W+true|"solution":\s*true/;

/**
 * What is left in an answer cell of the copy that students get. The words are not enough, since a
 * teacher may write the solution under them.
 */
const RELEASED = [
  /^[\s#*_]*(YOUR (CODE|ANSWER) HERE[\s#*_]*)?$/,
  /YOUR CODE HERE.*\n\s*(pass|\.\.\.)[ \t]*$/m,
  /#.*\b(your|here)\b.*\n\s*raise NotImplementedError\b/i,
];
const ELLIPSIS = /(^|[\s=])\.\.\.[ \t]*(#.*)?$/m;

export const convention: Convention = {
  name: "nbgrader",
  folders: { submitted: "submission", autograded: "submission" },
  scripts: { names: /nbgrader\w*_config$/i, libraries: /^nbgrader$/ },
  claimFiles,
  claimParts: (parts) => parts.filter(isWholeAnswer).map((part) => ({ part, hidden: "solution" })),
  markerSign: /(BEGIN|START|END)[\s_-]+(HIDDEN|MARK)/i,
  regions: [markedRegion("hidden tests", "always"), markedRegion("mark scheme", "always")],
};

function claimFiles({ contents }: Course): FileClaim[] {
  return [...contents].flatMap(([folder, names]) =>
    Object.entries(names.has("source") ? BESIDE_SOURCE : {})
      .filter(([name]) => names.has(name))
      .map(([name, passedOver]) => ({
        path: `${posix.join(folder, name)}/`,
        passedOver,
        evidence: "tool",
        why: "nbgrader makes it beside its folder of sources",
      })),
  );
}

/** Markers say which lines of an answer are given to students. Without any, none is. */
function isWholeAnswer({ metadata = "", tags, text }: PlacedPart): boolean {
  if (!ANSWER_CELL.test(metadata) || hasSolutionMarker(text)) return false;
  const isElided = tags.some((tag) => tag.endsWith("answer-cell")) && ELLIPSIS.test(text);
  return !isElided && !RELEASED.some((sign) => sign.test(text));
}
