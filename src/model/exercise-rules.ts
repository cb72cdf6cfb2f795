/** A taxon pattern, or patterns with a relation between each two, as in a pipeline. */
export type Rule = string | readonly string[];

/** What an exercise asks of its answers. Each rule must hold by itself. */
export interface ExerciseRules {
  readonly requires: readonly Rule[];
  readonly forbids: readonly Rule[];
}

export const NO_RULES: ExerciseRules = { requires: [], forbids: [] };

/** Whether an exercise asks anything of its answers. */
export function hasRules({ requires, forbids }: ExerciseRules): boolean {
  return requires.length + forbids.length > 0;
}

/** Rules as their author wrote them: a text, or the lists of a YAML file. */
export interface StatedRules {
  readonly kind: keyof ExerciseRules;
  readonly value: unknown;
  readonly file?: string | undefined;
  readonly line: number;
  /** Whether they stand in a hint, which only Herbarium reads. */
  readonly isHint?: boolean;
}

/** Whether a key or a word of a hint introduces rules. */
export function isRuleKind(word: string): word is keyof ExerciseRules {
  return word === "requires" || word === "forbids";
}
