import { posix } from "node:path";
import type { Hidden, PlacedPart } from "../../formats/document.ts";
import { COMPUTED, valuesOf, type Settings } from "../../formats/fields.ts";
import { maskCode } from "../../formats/script/structure.ts";
import { isPlaceholder } from "../../lexicon/comments.ts";
import type { FileClaim, PartClaim, Reason } from "../claims.ts";
import type { Context, Convention, Course, Region } from "../convention.ts";
import { stubOfSolution } from "../habits/solution-markers.ts";
import { claimExcluded } from "../left-out.ts";
import { markedRegion } from "../markers.ts";

/** By their default names, which are also their keys in its settings. */
const FOLDERS: Readonly<Record<string, Reason>> = {
  release: "generated",
  source_with_tests: "generated",
  solution: "generated",
  submitted: "submission",
  autograded: "submission",
  feedback: "submission",
  downloaded: "submission",
};

type Kind = readonly [name: string, key: string, hidden: Hidden];

const SOLUTION: Kind = ["solution", "solution", "solution"];
const KINDS: readonly Kind[] = [
  SOLUTION,
  ["hidden tests", "test", "always"],
  ["mark scheme", "mark_scheme", "always"],
];

/** In the JSON of a notebook, or in the options that stand for it in a text. */
const ANSWER_CELL = /nbgrader[^}]*solution\W+true|"solution":\s*true/i;
const DEFAULT_STUB = /^[ \t]*(#.*)\n\s*(?:raise NotImplementedError\b.*|pass|\.\.\.)[ \t]*$/gm;
const OUTLINE = /^\s*((async\s+)?def\s.*:|class\s.*:|(import|from)\s.*|@.*|[ru]?"_*"|)\s*$/;
const ELLIPSIS = /(^|[\s=])\.\.\.[ \t]*(#.*)?$/m;

export const convention: Convention = {
  name: "nbgrader",
  folders: { submitted: "submission", autograded: "submission" },
  scripts: { names: /nbgrader\w*_config$/i, libraries: /^nbgrader$/ },
  settings: {
    files: /^nbgrader_config\.(py|json)$/,
    keys: /_(delimeter|stub(\.python)?|directory)$|CourseDirectory\.ignore$/,
    reachScripts: true,
  },
  claimFiles,
  claimParts,
  markerSign: /(BEGIN|START|END)[\s_-]+(HIDDEN|MARK)/i,
  regions: [markedRegion("hidden tests", "always"), markedRegion("mark scheme", "always")],
  regionsOf,
};

function claimFiles(course: Course): FileClaim[] {
  const made = [...course.contents].flatMap(([folder, names]) => {
    const own = course.settings.filter(({ path }) => posix.dirname(path) === folder);
    const nameOf = (key: string): string =>
      valuesOf(own, new RegExp(`(^|\\.)${key}_directory$`)).at(-1) ?? key;
    // These names are too common to mean anything by themselves, and `solution` even beside `source`.
    if (!names.has("source") && own.length === 0) return [];
    return Object.entries(FOLDERS)
      .filter(([key]) => key !== "solution" || (own.length > 0 && names.has(nameOf("source"))))
      .map(([key, passedOver]) => ({
        path: `${posix.join(folder, nameOf(key), ".")}/`,
        passedOver,
      }))
      .filter(({ path }) => course.contents.has(path.slice(0, -1)) && path !== "./");
  });
  const why = "nbgrader makes it beside its folder of sources";
  return [
    ...made.map((claim): FileClaim => ({ ...claim, evidence: "tool", why })),
    ...course.settings.flatMap((it) => claimExcluded(course, it, valuesOf([it], /ignore$/), true)),
  ];
}

function delimitersOf(settings: readonly Settings[], [name, key]: Kind): [string, string] {
  const said = (side: string): string =>
    valuesOf(settings, new RegExp(`${side}_${key}_delimeter$`)).at(-1) ||
    `${side} ${name}`.toUpperCase();
  return [said("begin"), said("end")];
}

const isGraded = ({ metadata = "" }: PlacedPart): boolean => metadata.includes("nbgrader");

/** In its notebooks, a delimiter counts wherever it stands in a line. */
function regionsOf({ settings, parts }: Context): Region[] {
  if (settings.length === 0 && !parts.some(isGraded)) return [];
  return KINDS.map((kind): Region => {
    const [[name, , hidden], markers] = [kind, delimitersOf(settings, kind)];
    const [begin, end] = markers;
    const sideOf: Region["sideOf"] = (text) =>
      text.includes(begin) ? "begin" : text.includes(end) ? "end" : undefined;
    return { name, hidden, markers, sideOf, ...(kind === SOLUTION && { stubOf: stubOfSolution }) };
  });
}

function claimParts(parts: readonly PlacedPart[], { settings, warn }: Context): PartClaim[] {
  const graded = parts.filter(isGraded);
  const unclear = settings.find((it) => valuesOf([it], /_delimeter$/).includes(COMPUTED));
  if (unclear && graded.length > 0) {
    const message = `${unclear.path} computes a delimiter, so all graded cells are hidden`;
    warn({ message, hint: "Write each delimiter there as a plain string." });
  }
  return parts.flatMap((part): PartClaim[] => {
    if (isWholeAnswer(part, settings)) return [{ part, hidden: "solution" }];
    return unclear && isGraded(part) && !isAnswer(part) ? [{ part, hidden: "always" }] : [];
  });
}

const isAnswer = ({ metadata = "" }: PlacedPart): boolean => ANSWER_CELL.test(metadata);

/** Only its very delimiter spares some lines of an answer. Any other spelling spares none. */
function isWholeAnswer(part: PlacedPart, settings: readonly Settings[]): boolean {
  if (!isAnswer(part) || part.text.includes(delimitersOf(settings, SOLUTION)[0])) return false;
  return !isReleased(part, valuesOf(settings, /_stub/));
}

/**
 * Whether a cell is from the copy that students get. A stub is not enough, since a teacher may write
 * the solution around it: the cell bears the checksum of a release, or has no other code.
 */
function isReleased({ text, tags, metadata = "" }: PlacedPart, stubs: readonly string[]): boolean {
  if (/^[\s#*_]*(YOUR (CODE|ANSWER) HERE[\s#*_]*)?$/.test(text)) return true;
  if (tags.some((tag) => tag.endsWith("answer-cell")) && ELLIPSIS.test(text)) return true;
  const flush = (lines: string): string => lines.replace(/^[ \t]+/gm, "");
  const rest = stubs
    .filter((stub) => /\s/.test(stub))
    .reduce((code, stub) => code.replaceAll(flush(stub), ""), flush(text))
    .replace(DEFAULT_STUB, (stub, comment: string) => (isPlaceholder(comment) ? "" : stub));
  if (rest === flush(text)) return false;
  // Nor has it any other comment, which may be the answer.
  const lines = maskCode(rest.replace(/^#/gm, "comment")).split("\n");
  return metadata.includes("checksum") || lines.every((line) => OUTLINE.test(line));
}
