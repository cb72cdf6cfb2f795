/** What the concepts of an answer tell, as `herbarium review` would judge them. */
import { practice as text } from "virtual:herbarium/practice";
import { judge } from "../../../../../src/course/review/judge.ts";
import type { Finding } from "../../../../../src/course/review/types.ts";
import type { Rule } from "../../../../../src/model/exercise-rules.ts";
import { shows } from "../../../../../src/taxonomy/teaching.ts";
import { isWithin } from "../../../../../src/taxonomy/tree.ts";
import { t } from "../../../site/runtime.ts";
import { sentence } from "../../../ui/notices.ts";
import { loadProgress } from "../../../ui/progress/store.ts";
import type { Analysis } from "../../../ui/tagging/analyse.ts";
import type { ExerciseFile, LaterConcept } from "../format.ts";
import { lineLinks } from "./lines.ts";

export interface Review {
  /** The rules that it breaks, which keep it from passing. */
  readonly breaches: readonly HTMLElement[];
  /** For an answer that passes. */
  readonly remarks: readonly HTMLElement[];
}

/** An answer is tagged without the examples that tell the types of its parameters. */
const MAY_BE_GIVEN =
  /^(type\/(?!.*comprehension)|subscript\/index\/key|pattern\/elements\/characters|call\/subroutine\/method\/)/;

export function review({ families, fault }: Analysis, exercise: ExerciseFile): Review {
  const found = families.flatMap(({ taxa }) => taxa);
  const taxa = new Map(found.map(({ name, spans }) => [name, spans]));
  const later = exercise.later.filter(({ lesson }) => lesson > loadProgress().after);
  const laterOf = (taxon: string): LaterConcept | undefined =>
    later.find((it) => isWithin(taxon, it.taxon) && shows(taxon, it.taxon));
  const isUntaught = (taxon: string): boolean => laterOf(taxon) !== undefined;
  const findings = judge({ taxa, fault }, { ...exercise.rules, isUntaught });
  const has = (taxon: string): boolean => found.some(({ name }) => isWithin(name, taxon));
  const isUnsure = (taxon: string): boolean =>
    has("def/subroutine/parameter/arg") && MAY_BE_GIVEN.test(taxon);
  const lacking = exercise.keyConcepts.filter(({ taxon }) => !has(taxon) && !isUnsure(taxon));

  const titleOf = (rule: Rule): string => exercise.ruleWords[JSON.stringify(rule)] ?? "";
  const breach = (finding: Finding): HTMLElement[] => {
    if (finding.kind === "missing")
      return [sentence(t(text.requires, { concept: titleOf(finding.rule) }))];
    if (finding.kind !== "forbidden") return [];
    return [
      sentence(t(text.forbids, { concept: titleOf(finding.rule) }), ...lineLinks(finding.spans)),
    ];
  };
  const early = later.flatMap((concept) => {
    const use = findings.find((it) => it.kind === "untaught" && laterOf(it.taxon) === concept);
    if (use?.kind !== "untaught") return [];
    return sentence(
      t(text.later, { number: concept.lesson, concept: concept.title }),
      ...lineLinks(use.spans),
    );
  });
  const avoided = lacking
    .slice(0, 1)
    .map(({ title }) => sentence(t(text.avoids, { concept: title })));
  return { breaches: findings.flatMap(breach), remarks: [...avoided, ...early] };
}
