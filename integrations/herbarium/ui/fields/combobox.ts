import { strings } from "../../site/runtime.ts";
import { element, setChildren } from "../element.ts";
import { type Choice, type ChoiceOptions, choicesFor } from "./choices.ts";

interface ComboboxOptions extends ChoiceOptions {
  readonly label: string;
  readonly placeholder?: string;
  /** What the field shows while nothing is being typed. */
  readonly value?: string;
  /** Finds the field again after its part of the page is redrawn. */
  readonly key: string;
  readonly onChoose: (pattern: string) => void;
}

let serial = 0;

/** A text field with a list of completions, after the WAI-ARIA combobox pattern. */
export function combobox(options: ComboboxOptions): HTMLElement {
  const { label, placeholder = label, value = "", key, onChoose } = options;
  const id = `hb-choices-${serial++}`;
  const list = element("ul", {
    id,
    role: "listbox",
    // A browser would otherwise stop on a list that scrolls, which closes as the focus leaves.
    tabindex: -1,
    hidden: true,
    "aria-label": strings.explorer.suggestions,
  });
  const input = element("input", {
    class: "hb-input",
    role: "combobox",
    value,
    placeholder,
    autocomplete: "off",
    autocapitalize: "none",
    spellcheck: "false",
    "aria-label": label,
    "aria-autocomplete": "list",
    "aria-controls": id,
    "aria-expanded": "false",
    "data-key": key,
    oninput: open,
    onclick: () => {
      if (input.value === value) input.select();
      open();
    },
    // Words left in the field would look as if they had been chosen.
    onblur: () => {
      show([]);
      if (document.hasFocus()) input.value = value;
    },
  });
  let choices: Choice[] = [];
  let active = 0;

  function open(): void {
    show(choicesFor(input.value === value ? "" : input.value.trim(), options));
    list.scrollIntoView({ block: "nearest" });
  }

  function show(shown: Choice[]): void {
    choices = shown;
    choices.forEach(({ option, pattern }, rank) => {
      option.id = `${id}-${rank}`;
      option.addEventListener("click", () => choose(pattern));
    });
    setChildren(list, ...choices.map(({ option }) => option));
    list.hidden = choices.length === 0;
    input.ariaExpanded = String(!list.hidden);
    input.removeAttribute("aria-activedescendant");
    if (!list.hidden) activate(0);
  }

  function activate(rank: number): void {
    active = (rank + choices.length) % choices.length;
    choices.forEach(({ option }, other) => (option.ariaSelected = String(other === active)));
    input.setAttribute("aria-activedescendant", `${id}-${active}`);
    choices[active]?.option.scrollIntoView({ block: "nearest" });
  }

  function choose(pattern: string | undefined): void {
    if (pattern === undefined) return;
    input.value = value;
    show([]);
    onChoose(pattern);
  }

  input.addEventListener("keydown", (event) => {
    const choice = choices[active];
    if (event.isComposing) return;
    if (!choice && event.key === "ArrowDown") open();
    else if (!choice) return;
    else if (event.key === "ArrowDown") activate(active + 1);
    else if (event.key === "ArrowUp") activate(active - 1);
    else if (event.key === "Enter") choose(choice.pattern);
    else if (event.key === "Escape") show([]);
    else return;
    event.preventDefault();
  });
  // The field would lose the focus, and close the list, before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return element("div", { class: "hb-combobox" }, input, list);
}
