import { isMeta } from "../../../../../src/pipeline/cost.ts";
import { nameOf } from "../../../../../src/pipeline/names.ts";
import { termField } from "../../../ui/fields/term-field.ts";
import { createCompleter } from "../../../ui/fields/complete.ts";
import { createVocabulary, type Term } from "../../../ui/fields/vocabulary.ts";
import type { LoadedIndex } from "../../../ui/load-index.ts";

interface SearchOptions {
  readonly label: string;
  readonly placeholder?: string;
  readonly accepts: (term: Term) => boolean;
  readonly choose: (name: string) => void;
}

/** A field that completes the names of programs and concepts. */
export function termSearch(loaded: LoadedIndex, options: SearchOptions): HTMLElement {
  const { label, placeholder = label, accepts, choose } = options;
  const terms = [...createVocabulary(loaded).values()].filter(
    (term) => accepts(term) && (term.kind === "program" || !isMeta(`${term.name}/`)),
  );
  return termField({
    label,
    placeholder,
    key: "search",
    complete: createCompleter(terms),
    takesPatterns: false,
    onChoose: (pattern) => choose(nameOf(pattern) ?? pattern),
  });
}
