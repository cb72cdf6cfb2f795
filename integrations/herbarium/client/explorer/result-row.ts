import { newTaxa } from "../../../../src/pipeline/explain.ts";
import type { IndexedProgram } from "../../../../src/pipeline/program-index.ts";
import { costWords, NEW_CONCEPTS_SHOWN } from "../../explorer/words.ts";
import { strings, t, urls } from "../../runtime.ts";
import { element } from "../element.ts";
import type { Run } from "./evaluate.ts";
import type { Services } from "./services.ts";
import { taxonChip } from "./taxon-chip.ts";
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
  const chips = taxa.slice(0, NEW_CONCEPTS_SHOWN).map(({ name }) => taxonChip(services, name));
  const rest = taxa.length - chips.length;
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
      element("span", {}, t(strings.common.lines, { count: sloc })),
      whyButton(services, run, program),
    ),
    chips.length > 0 &&
      element(
        "ul",
        { class: "hb-chips", "aria-label": text.newColumn },
        ...chips,
        rest > 0 && element("li", { class: "hb-rest" }, t(text.moreConcepts, { count: rest })),
      ),
  );
}
