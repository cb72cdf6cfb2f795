import type { LoadedIndex } from "../../../ui/load-index.ts";
import { type Completer, createCompleter } from "../../../ui/fields/complete.ts";
import type { Runner } from "./runner.ts";
import { createVocabulary, type Vocabulary, withFolders } from "../../../ui/fields/vocabulary.ts";

/** What every part of the explorer works with, once the index is there. */
export interface Services extends LoadedIndex {
  /** The explorer's own element, which holds its dialogs. */
  readonly host: HTMLElement;
  readonly runner: Runner;
  readonly vocabulary: Vocabulary;
  readonly complete: Readonly<Record<"taxon" | "program" | "any", Completer>>;
}

export function createServices(host: HTMLElement, runner: Runner, loaded: LoadedIndex): Services {
  const vocabulary = withFolders(createVocabulary(loaded));
  const terms = [...vocabulary.values()];
  const complete = {
    any: createCompleter(terms),
    taxon: createCompleter(terms.filter(({ kind }) => kind === "taxon")),
    program: createCompleter(terms.filter(({ kind }) => kind === "program")),
  };
  return { ...loaded, host, runner, vocabulary, complete };
}
