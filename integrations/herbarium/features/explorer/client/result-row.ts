import { newTaxa } from "../../../../../src/pipeline/explain.ts";
import type { IndexedProgram, IndexedTaxon } from "../../../../../src/pipeline/program-index.ts";
import { costWords, levelWords, NEW_CONCEPTS_SHOWN } from "../../../ui/pipeline-words.ts";
import { strings, t, urls } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";
import type { Run } from "./evaluate.ts";
import type { Services } from "./services.ts";
import { taxonChip } from "../../../ui/taxon-chip.ts";
import { whyButton } from "./why.ts";

const text = strings.results;

/** One recommended program. Its checkbox has its path as value. */
export function resultRow(
  services: Services,
  run: Run,
  program: IndexedProgram,
  cost: number | undefined,
  isChosen: boolean,
): HTMLElement {
  const { id, path, sloc } = program;
  const title = services.titles[id] ?? path;
  const taxa = newTaxa(services.index, run.outcome, program);
  const level = levelWords(services.index, id);
  const label = t(text.choose, { title });
  return element(
    "li",
    { class: "hb-result", "data-program": path, "data-cost": cost },
    element("input", { type: "checkbox", value: path, checked: isChosen, "aria-label": label }),
    element("a", { href: urls.program(path) }, title),
    element("span", { class: "hb-badge" }, costWords(cost)),
    element(
      "div",
      { class: "hb-facts" },
      element("code", {}, path),
      level && element("span", {}, level),
      element("span", {}, t(strings.common.lines, { count: sloc })),
      whyButton(services, run, program),
    ),
    taxa.length > 0 && newConcepts(services, taxa),
  );
}

/** The dearest few, and a button for the others. */
function newConcepts(services: Services, taxa: readonly IndexedTaxon[]): HTMLElement {
  const chip = ({ name }: IndexedTaxon): HTMLElement => taxonChip(services, name);
  const count = taxa.length - NEW_CONCEPTS_SHOWN;
  const onclick = (): void => {
    const others = taxa.slice(NEW_CONCEPTS_SHOWN).map(chip);
    rest.replaceWith(...others);
    others[0]?.querySelector("a")?.focus();
  };
  const more = button({ class: "hb-text-button", onclick }, t(text.moreConcepts, { count }));
  const rest = element("li", { class: "hb-rest" }, more);
  return element(
    "ul",
    { class: "hb-chips", "aria-label": text.newColumn, "data-label": text.new },
    ...taxa.slice(0, NEW_CONCEPTS_SHOWN).map(chip),
    count > 0 && rest,
  );
}
