import {
  type Choice,
  type Filter,
  isConcept,
  isSame,
  toField,
} from "../../../site/links/filter-state.ts";
import { strings, t } from "../../../site/runtime.ts";
import { part } from "../../../ui/element.ts";
import type { Collection } from "../filter/collection.ts";

export interface Controls {
  /** Ticks what is chosen, and writes the count of each choice. */
  show(filter: Filter, count: (choice: Choice) => number): void;
  /** A choice in words. */
  readonly labelOf: (choice: Choice) => string;
}

/** A check box, or an option of the list of lessons. */
interface Offer extends Choice {
  readonly control: HTMLInputElement | HTMLOptionElement;
}

const text = strings.filters;

export function createControls(host: HTMLElement, { taxonTitles }: Collection): Controls {
  let offers = readOffers(host);
  const offerOf = (choice: Choice): Offer | undefined => offers.find((it) => isSame(it, choice));

  function labelOf(choice: Choice): string {
    const { field, value } = choice;
    if (field === "q") return t(strings.relations.quoted, { name: value.trim() });
    if (field !== "with" && field !== "without") {
      return offerOf(choice)?.control.dataset.label ?? value;
    }
    return t(text[`${field}Concept`], { concept: taxonTitles.get(value) ?? value });
  }

  /** Gives its two boxes to a concept that came from the search or from a link. */
  function addConcept(value: string): void {
    const row = document.importNode(part(host, "concept", HTMLTemplateElement).content, true);
    row.querySelector("span")?.append(taxonTitles.get(value) ?? value);
    for (const { field, control } of readOffers(row)) {
      control.value = value;
      control.parentElement
        ?.querySelector(".hb-visually-hidden")
        ?.replaceChildren(labelOf({ field, value }));
    }
    part(host, "others", HTMLElement).append(row);
    offers = readOffers(host);
  }

  function show({ choices, sort }: Filter, count: (choice: Choice) => number): void {
    for (const choice of choices)
      if (isConcept(choice) && !offerOf(choice)) addConcept(choice.value);
    for (const offer of offers) {
      const isChosen = choices.some((choice) => isSame(choice, offer));
      showOffer(offer, isChosen, count(offer));
    }
    const valueOf = (name: string): string => choices.find((it) => it.field === name)?.value ?? "";
    for (const [name, value] of Object.entries({
      q: valueOf("q"),
      after: valueOf("after"),
      sort,
    })) {
      const control = host.querySelector<HTMLInputElement | HTMLSelectElement>(`[name="${name}"]`);
      // Writing the same text again would move the caret.
      if (control && control.value.trim() !== value.trim()) control.value = value;
    }
  }

  return { show, labelOf };
}

function readOffers(root: ParentNode): Offer[] {
  const selector = '[type="checkbox"], option[data-label]';
  return [...root.querySelectorAll<Offer["control"]>(selector)].flatMap((control) => {
    const field = toField(control.closest("[name]")?.getAttribute("name") ?? "");
    return field ? { field, value: control.value, control } : [];
  });
}

function showOffer({ control }: Offer, isChosen: boolean, count: number): void {
  if (control instanceof HTMLOptionElement) {
    return write(control, `${control.dataset.label} (${count})`);
  }
  if (isChosen && !control.checked) control.closest("details")?.setAttribute("open", "");
  control.checked = isChosen;
  control.parentElement?.toggleAttribute("data-chosen", isChosen);
  control.parentElement?.toggleAttribute("data-empty", count === 0);
  write(control.parentElement?.querySelector("small"), String(count));
}

/** Text that has not changed is left alone, which spares the browser a layout. */
function write(element: Element | null | undefined, words: string): void {
  if (element && element.textContent !== words) element.textContent = words;
}
