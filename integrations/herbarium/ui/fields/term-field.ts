import { strings } from "../../site/runtime.ts";
import { element } from "../element.ts";
import { type ChoiceOptions, choicesFor } from "./choices.ts";
import { createCombobox } from "./combobox.ts";

interface TermFieldOptions extends ChoiceOptions {
  readonly label: string;
  readonly placeholder?: string;
  /** What the field shows while nothing is being typed. */
  readonly value?: string;
  /** Finds the field again after its part of the page is redrawn. */
  readonly key: string;
  readonly onChoose: (pattern: string) => void;
}

/** A combobox that completes the names of taxa, folders and programs. */
export function termField(options: TermFieldOptions): HTMLElement {
  const { label, placeholder = label, value = "", key, onChoose } = options;
  const { input, list, show } = createCombobox(
    { value, placeholder, "aria-label": label, "data-key": key, oninput: open },
    strings.explorer.suggestions,
  );

  function open(): void {
    const choices = choicesFor(input.value === value ? "" : input.value.trim(), options);
    for (const { option, pattern } of choices) {
      if (pattern !== undefined) option.addEventListener("click", () => choose(pattern));
    }
    show(choices.map(({ option }) => option));
    list.scrollIntoView({ block: "nearest" });
  }

  function choose(pattern: string): void {
    input.value = value;
    show([]);
    onChoose(pattern);
  }

  input.addEventListener("click", () => {
    if (input.value === value) input.select();
    open();
  });
  // Words left in the field would look as if they had been chosen.
  input.addEventListener("blur", () => {
    show([]);
    if (document.hasFocus()) input.value = value;
  });
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (list.hidden && event.key === "ArrowDown") open();
    else if (!list.hidden && event.key === "Escape") show([]);
    else return;
    event.preventDefault();
  });
  // The field would lose the focus, and close the list, before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return element("div", { class: "hb-combobox" }, input, list);
}
