import { type Attributes, element, setChildren } from "../element.ts";

/** A text field over a list of options, after the WAI-ARIA combobox pattern. */
export interface Combobox {
  readonly input: HTMLInputElement;
  readonly list: HTMLElement;
  /** Fills the list with options, or groups of them, and activates the first. With none, hides it. */
  readonly show: (content: readonly HTMLElement[]) => void;
}

let serial = 0;

/** The arrows move among the options, and Enter clicks the active one. */
export function createCombobox(attributes: Attributes, listLabel: string): Combobox {
  const id = `hb-options-${serial++}`;
  // Without the tabindex, a browser would stop on a list that scrolls.
  const list = element("div", {
    id,
    role: "listbox",
    tabindex: -1,
    hidden: true,
    "aria-label": listLabel,
  });
  const input = element("input", {
    ...attributes,
    class: "hb-input",
    role: "combobox",
    autocomplete: "off",
    autocapitalize: "none",
    spellcheck: "false",
    "aria-autocomplete": "list",
    "aria-controls": id,
    "aria-expanded": "false",
  });
  let options: HTMLElement[] = [];
  let active = 0;

  function show(content: readonly HTMLElement[]): void {
    setChildren(list, ...content);
    list.hidden = content.length === 0;
    input.ariaExpanded = String(!list.hidden);
    input.removeAttribute("aria-activedescendant");
    options = [...list.querySelectorAll<HTMLElement>('[role="option"]')];
    options.forEach((option, rank) => (option.id = `${id}-${rank}`));
    activate(0);
  }

  function activate(rank: number): void {
    active = (rank + options.length) % options.length;
    const chosen = options[active];
    if (!chosen) return;
    for (const option of options) option.ariaSelected = String(option === chosen);
    input.setAttribute("aria-activedescendant", chosen.id);
    chosen.scrollIntoView({ block: "nearest" });
  }

  input.addEventListener("keydown", (event) => {
    if (event.isComposing || list.hidden) return;
    if (event.key === "ArrowDown") activate(active + 1);
    else if (event.key === "ArrowUp") activate(active - 1);
    else if (event.key === "Enter") options[active]?.click();
    else return;
    event.preventDefault();
  });
  return { input, list, show };
}
