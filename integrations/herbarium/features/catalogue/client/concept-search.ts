import { nameOf } from "../../../../../src/pipeline/names.ts";
import { withChoice } from "../../../site/links/filter-state.ts";
import { strings } from "../../../site/runtime.ts";
import { createCompleter } from "../../../ui/fields/complete.ts";
import { termField } from "../../../ui/fields/term-field.ts";
import { createVocabulary } from "../../../ui/fields/vocabulary.ts";
import type { Collection } from "../filter/collection.ts";
import type { Selector } from "../filter/select.ts";
import type { Address } from "./address.ts";

/** Puts a field that completes concepts in place of the page's plain one, with what was typed. */
export function connectConceptSearch(
  host: HTMLElement,
  collection: Collection,
  address: Address,
  selector: () => Selector,
): void {
  const taxa = [...createVocabulary(collection).values()].filter(({ kind }) => kind === "taxon");
  const field = termField({
    label: strings.filters.findConcept,
    key: "concept",
    complete: createCompleter(taxa),
    takesPatterns: false,
    count: ({ name }) =>
      selector().counter(address.filter().choices)({ field: "with", value: name }),
    onChoose(pattern) {
      const value = nameOf(pattern) ?? pattern;
      address.change({ choices: withChoice(address.filter().choices, { field: "with", value }) });
    },
  });
  const typed = host.querySelector<HTMLInputElement>("input:focus")?.value;
  host.replaceChildren(field);
  const input = field.querySelector("input");
  if (!input || typed === undefined) return;
  input.value = typed;
  input.focus();
  input.dispatchEvent(new Event("input"));
}
