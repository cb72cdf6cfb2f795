import { join } from "node:path";
import type { Catalogue } from "../../src/catalogue/types.ts";
import { hasRules, type ExerciseRules } from "../../src/model/exercise-rules.ts";
import { splitSection } from "../../src/model/file-kinds.ts";
import { counted } from "../../src/model/counted.ts";
import type { Remark } from "../review/remarks.ts";

/** An exercise that has rules, as `check --json` prints it. */
interface RuledExercise extends ExerciseRules {
  readonly program: string;
  /** Whether it has a solution to judge. */
  readonly checked: boolean;
  readonly findings: readonly Remark[];
}

/** Reviews the solution of each exercise that has rules, just as a student's answer would be. */
export async function checkSolutions(
  { directory, programs, tagSettings }: Catalogue,
  title: (taxon: string) => string,
): Promise<{ exercises: RuledExercise[]; lines: string[] }> {
  const ruled = programs.filter((program) => hasRules(program.rules));
  if (ruled.length === 0) return { exercises: [], lines: [] };
  const [{ loadEngine }, { createReviewer }, { remarkLine }] = await Promise.all([
    import("../../src/catalogue/tagging/engine.ts"),
    import("../review/remarks.ts"),
    import("../review/report.ts"),
  ]);
  const review = createReviewer(await loadEngine(tagSettings), tagSettings, title);
  const exercises = ruled.map(({ path, code, fileLines, hasCode, rules }) => {
    const lines = fileLines?.map((line) => ({ line }));
    const findings = hasCode ? review({ code, lines }, rules) : [];
    return { program: path, ...rules, checked: hasCode, findings };
  });

  const failed = exercises.filter(({ findings }) => findings.length > 0);
  const failures = failed.flatMap(({ program, findings }) => [
    `The solution of ${program} breaks its own rules:`,
    ...findings.map((it) => `  ${remarkLine(join(directory, splitSection(program).file), it)}`),
    "",
  ]);
  const total = counted(exercises.filter(({ checked }) => checked).length, "solution");
  const outcome = failed.length > 0 ? `${failed.length} failed` : "none fails";
  return { exercises, lines: [...failures, `Checked the rules of ${total}: ${outcome}.`] };
}
