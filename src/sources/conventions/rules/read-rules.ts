import { formatOf } from "../../../model/file-kinds.ts";
import { RULE_ROLES, type ExerciseRule } from "../settings.ts";
import { compilePattern, type Pattern } from "./pattern.ts";

/** A pattern of a rule, with all the files that it may name. */
export interface Term extends Pattern {
  readonly role: (typeof RULE_ROLES)[number];
  readonly files: readonly string[];
  /** What messages call it. */
  readonly name: string;
}

/** The terms of each rule. A statement may be in any format; pictures and data have no other role. */
export function readRules(rules: readonly ExerciseRule[], paths: readonly string[]): Term[][] {
  return rules.map((rule, rank) =>
    RULE_ROLES.flatMap((role) =>
      (rule[role] ?? []).map((written) => {
        const pattern = compilePattern(written);
        const isReadable = (path: string): boolean =>
          formatOf(path) !== undefined || (role === "statement" && !isBinary(path));
        const files = paths.filter((path) => pattern.match(path) && isReadable(path));
        return { ...pattern, role, files, name: `the ${role} "${written}" of rule ${rank + 1}` };
      }),
    ),
  );
}

function isBinary(path: string): boolean {
  return /\.(pdf|docx?|odt|pptx?|png|jpe?g|gif|zip)$/i.test(path);
}
