import { groupBy } from "../../../model/group-by.ts";
import type { ExerciseClaim, Outline, Piece } from "../pieces.ts";

/** Where a solved document has the students' copy beside it, that copy has the statements and the stubs. */
export function joinTwinSections(
  handout: Outline | undefined,
  solved: Outline | undefined,
): ExerciseClaim[] {
  const keyOf = ({ path, file, numbers }: Piece): string =>
    numbers.join() || path.slice(file.length);
  const byKey = groupBy(solved?.sections ?? [], keyOf);
  return [...groupBy(handout?.sections ?? [], keyOf)].flatMap(([key, statements]) => {
    const answers = byKey.get(key) ?? [];
    if (answers.length !== statements.length) return [];
    return statements.map((statement, rank) => ({
      statements: [statement],
      solution: answers[rank]?.path,
      others: [],
      evidence: "name",
      why: "it is the same section in the students' copy",
    }));
  });
}
