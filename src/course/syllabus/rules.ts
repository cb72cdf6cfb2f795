import { z } from "zod";
import type { StatedRules } from "../../model/exercise-rules.ts";
import type { KeyPath } from "../../model/validate.ts";
import type { YamlFile } from "../../model/yaml.ts";
import type { Entry, RuleGroup } from "./types.ts";

/** The keys that give rules, in a lesson or under `rules`. */
export const RULE_KEYS = { requires: z.unknown().optional(), forbids: z.unknown().optional() };

/** Rules by the pattern of their programs. */
export const rulesSchema = z.record(z.string(), z.strictObject(RULE_KEYS)).default({});

type WrittenRules = z.output<typeof rulesSchema>[string];

interface WrittenSyllabus {
  readonly lessons: readonly ((WrittenRules & { assigned: (string | undefined)[] }) | undefined)[];
  readonly rules: Readonly<Record<string, WrittenRules>>;
}

/** The rules of each lesson, for what it assigns, then those of each pattern under `rules`. */
export function readRuleGroups(yaml: YamlFile, { lessons, rules }: WrittenSyllabus): RuleGroup[] {
  const entry = (pattern: string, ...path: KeyPath): Entry => ({
    pattern,
    line: yaml.lineOf(path),
  });
  const stated = (written: WrittenRules | undefined, ...path: KeyPath): StatedRules[] =>
    (["requires", "forbids"] as const)
      .filter((kind) => written?.[kind] !== undefined)
      .map((kind) => ({ kind, value: written?.[kind], line: yaml.lineOf([...path, kind]) }));
  const ofLessons = lessons.map((lesson, rank) => ({
    programs: (lesson?.assigned ?? []).flatMap((it, index) =>
      it ? entry(it, "lessons", rank, "assigned", index) : [],
    ),
    stated: stated(lesson, "lessons", rank),
  }));
  const ofPatterns = Object.entries(rules).map(([pattern, written]) => ({
    programs: [entry(pattern, "rules", pattern)],
    stated: stated(written, "rules", pattern),
  }));
  return [...ofLessons, ...ofPatterns].filter((group) => group.stated.length > 0);
}
