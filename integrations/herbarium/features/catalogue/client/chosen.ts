/** The ways to undo a choice. */
import { hueOf } from "../../../site/families.ts";
import { type Choice, isConcept, withoutChoice } from "../../../site/links/filter-state.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";
import type { Selector } from "../filter/select.ts";
import type { Address } from "./address.ts";

interface Context {
  readonly address: Address;
  readonly selector: Selector;
  readonly labelOf: (choice: Choice) => string;
}

const text = strings.filters;

/** A chip that removes each choice, and a button that removes them all. */
export function chosenChips({ address, labelOf }: Context): HTMLElement[] {
  const { choices } = address.filter();
  const chips = choices.map((choice) => {
    const attributes = {
      class: "hb-chip",
      "data-field": choice.field,
      "data-hue": isConcept(choice) && hueOf(choice.value),
      "aria-label": t(text.remove, { choice: labelOf(choice) }),
      onclick: () => address.change({ choices: withoutChoice(choices, choice) }),
    };
    return button(attributes, labelOf(choice));
  });
  return chips.length > 0 ? [...chips, clearButton(address, "hb-button hb-quiet")] : [];
}

/** For an empty list: each choice whose removal brings programs back, the best first. Else all. */
export function wayOut({ address, selector, labelOf }: Context): HTMLElement {
  const { choices } = address.filter();
  const buttons = choices
    .map((choice) => ({ choice, rest: withoutChoice(choices, choice) }))
    .map((way) => ({ ...way, count: selector.select(way.rest).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ choice, rest, count }) =>
      button(
        { onclick: () => address.change({ choices: rest }) },
        t(text.remove, { choice: labelOf(choice) }),
        " ",
        element("small", {}, t(strings.common.programs, { count })),
      ),
    );
  const ways = buttons.length > 0 ? buttons : [clearButton(address, "hb-button")];
  return element(
    "div",
    { class: "hb-card hb-no-result" },
    element("h2", {}, text.nothing),
    element("div", { class: "hb-actions" }, ...ways),
  );
}

function clearButton(address: Address, className: string): HTMLElement {
  return button({ class: className, onclick: () => address.change({ choices: [] }) }, text.clear);
}
