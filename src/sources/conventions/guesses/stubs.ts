import { isPlaceholder } from "../../lexicon/comments.ts";
import { asksForCode, mentionsExercises } from "../../lexicon/statements.ts";
import { hasExerciseComments, standsForNotebook } from "../../formats/script/signs.ts";
import { stemOf } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import { CONVENTIONS } from "../index.ts";
import type { Candidate, Group, Guess } from "./guess.ts";
import { solutionSign } from "./names.ts";
import { openingWords } from "./signs.ts";
import { bareCode, isOnlyData, isStub } from "./unsolved.ts";

/** Fewer programs may be alike by chance. */
const FEWEST_HANDOUTS = 5;

/** The programs that are handed out to be completed, and that nothing answers. */
export const findStubs: Guess = (groups) => {
  const scripts = groups.filter(mayBeStub);
  const handouts = findHandouts(scripts.map(({ main }) => main));
  return scripts.flatMap((group): FileClaim | [] => {
    const { main } = group;
    const why = handouts.has(main) ? "most exercises come with the same code" : whyStub(group);
    return why ? { path: main.path, role: "starter", evidence: "content", why } : [];
  });
};

function mayBeStub({ main: { path, kind, role, hidden, text }, members }: Group): boolean {
  if (kind !== "python" || role || hidden || solutionSign(path)) return false;
  const isMarked = CONVENTIONS.some(({ markerSign }) => markerSign?.test(text));
  const isDocument = standsForNotebook(text) || hasExerciseComments(text);
  return !isMarked && !isDocument && members.every((member) => member.role !== "starter");
}

function whyStub({ main: { path, text }, members }: Group): string | undefined {
  if (isStub(text)) return "it leaves a gap to fill";
  const statements = members.filter(({ role }) => role === "statement").map((it) => it.text);
  const opening = openingWords(text);
  const isSet =
    [opening, ...statements].some(asksForCode) ||
    (opening.trim() !== "" && mentionsExercises(stemOf(path)));
  return isSet && isOnlyData(text) ? "it holds no more than the data to start from" : undefined;
}

/** Under "Write your code here", lines that most such files have are no one's answer. */
function findHandouts(scripts: readonly Candidate[]): Set<Candidate> {
  const asking = scripts.filter(({ text }) => isPlaceholder(openingWords(text)));
  const shapes = asking.map(
    ({ text }) => new Set(bareCode(text).replace(/[ \t]/g, "").match(/.+/g)),
  );
  const counts = new Map<string, number>();
  for (const line of shapes.flatMap((lines) => [...lines]))
    counts.set(line, (counts.get(line) ?? 0) + 1);
  const isCommon = (line: string): boolean =>
    (counts.get(line) ?? 0) >= Math.max(FEWEST_HANDOUTS, asking.length / 2);
  const isHandout = (lines: string[]): boolean =>
    lines.length <= FEWEST_HANDOUTS && lines.some((line) => isCommon(line) && line.length > 16);
  return new Set(asking.filter((_, rank) => isHandout([...(shapes[rank] ?? [])])));
}
