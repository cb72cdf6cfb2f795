import { patternOf } from "../../../../src/pipeline/names.ts";
import { strings, t } from "../../runtime.ts";
import { familyStyle } from "../../site/families.ts";
import { element, setChildren } from "../element.ts";
import type { Completer } from "./complete.ts";
import type { Term } from "./vocabulary.ts";

interface ComboboxOptions {
  readonly label: string;
  readonly placeholder?: string;
  /** What the field shows while nothing is being typed. */
  readonly value?: string;
  /** Finds the field again after its part of the page is redrawn. */
  readonly key: string;
  readonly complete: Completer;
  /** How many programs choosing a taxon would concern. */
  readonly count?: (term: Term) => number;
  /** Whether what is typed may be taken as it is, for a regular expression. */
  readonly takesPatterns: boolean;
  readonly onChoose: (pattern: string) => void;
}

interface Choice {
  readonly pattern: string;
  readonly option: HTMLElement;
}

/** Signs that no name of a concept holds, and that a regular expression would. */
const PATTERN_SIGN = /[\\^$|?*[]|\.\+/;

let serial = 0;

/** A text field with a list of completions, after the WAI-ARIA combobox pattern. */
export function combobox(options: ComboboxOptions): HTMLElement {
  const { label, placeholder = label, value = "", key, onChoose } = options;
  const id = `hb-choices-${serial++}`;
  const list = element("ul", {
    id,
    role: "listbox",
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
    onblur: () => {
      show([]);
      if (value) input.value = value;
    },
  });
  let choices: Choice[] = [];
  let active = 0;

  function open(): void {
    show(choicesFor(input.value === value ? "" : input.value.trim(), options));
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

  function choose(pattern: string): void {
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

function choicesFor(query: string, { complete, count, takesPatterns }: ComboboxOptions): Choice[] {
  const terms = complete(query);
  const named = terms.map((term) => ({
    pattern: patternOf(term.name),
    option: termOption(term, term.kind === "taxon" ? count?.(term) : undefined),
  }));
  if (!takesPatterns || query === "" || terms.some(({ name }) => name === query)) return named;
  const words = [element("span", {}, strings.explorer.usePattern), element("code", {}, query)];
  const typed = { pattern: query, option: element("li", { role: "option" }, ...words) };
  return PATTERN_SIGN.test(query) ? [typed, ...named] : [...named, typed];
}

function termOption({ kind, name, title }: Term, count: number | undefined): HTMLElement {
  return element(
    "li",
    { role: "option", style: kind === "taxon" && familyStyle(name) },
    element("span", {}, title),
    count !== undefined && element("small", {}, t(strings.common.programs, { count })),
    element("code", {}, name),
  );
}
