import { isRuleKind, type StatedRules } from "../model/exercise-rules.ts";
import { hintText } from "../python/hint-marker.ts";
import type { Comment } from "../python/types.ts";

/** A keyword, then its rules, up to the next word that can only be a hint or another keyword. */
const RULES =
  /(?<=^|\s)(requires|forbids)(?::\s*|\s+)(\S+(?:\s+(?![-+#]|\w+:|meta\/|requires\b|forbids\b)\S+)*)/gi;

/** The rules in comments such as `# herbarium: forbids:flow/loop`. */
export function rulesOfHints(comments: readonly Comment[]): StatedRules[] {
  return comments.flatMap(({ text, line }) =>
    [...(hintText(text) ?? "").matchAll(RULES)].flatMap(([, keyword = "", value]) => {
      const kind = keyword.toLowerCase();
      return isRuleKind(kind) ? { kind, value, line, isHint: true } : [];
    }),
  );
}

/** Leaves of each rule what makes a label, such as `requires:x`, which a taxonomy may still map. */
export function withoutRules(hint: string): string {
  return hint.replace(RULES, (rules) => /^\w+:\S+/.exec(rules)?.[0] ?? "");
}
