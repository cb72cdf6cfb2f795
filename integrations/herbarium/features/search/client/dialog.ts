import { strings } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";
import type { Answer, Results } from "./results.ts";

const text = strings.search;
const LIST = "hb-search-results";

/** A field over a list of results, after the WAI-ARIA combobox pattern. */
export class SearchDialog {
  readonly #field = element("input", {
    class: "hb-input",
    role: "combobox",
    placeholder: text.placeholder,
    maxlength: 200,
    autocomplete: "off",
    autocapitalize: "none",
    enterkeyhint: "go",
    spellcheck: "false",
    "aria-label": text.title,
    "aria-autocomplete": "list",
    "aria-controls": LIST,
    "aria-expanded": "false",
    oninput: () => void this.#update(),
  });
  readonly #status = element("p", { role: "status" });
  readonly #list = element("div", { id: LIST, role: "listbox", "aria-label": text.results });
  readonly #dialog: HTMLDialogElement = element(
    "dialog",
    { class: "hb-search", "aria-label": text.title },
    element(
      "div",
      { class: "hb-search-bar" },
      this.#field,
      button({ class: "hb-button hb-quiet", onclick: () => this.#dialog.close() }, text.close),
    ),
    this.#status,
    this.#list,
  );
  #answer: Promise<Answer> | undefined;
  #options: HTMLAnchorElement[] = [];
  #active = 0;

  constructor(host: Element) {
    host.append(this.#dialog);
    this.#field.addEventListener("keydown", (event) => this.#press(event));
    // The dialog has no padding, so a click on it and on none of its children is on the backdrop.
    this.#dialog.addEventListener("mousedown", ({ target }) => {
      if (target === this.#dialog) this.#dialog.close();
    });
    this.#list.addEventListener("click", ({ ctrlKey, metaKey }) => {
      if (!ctrlKey && !metaKey) this.#dialog.close();
    });
  }

  open(): void {
    if (!this.#dialog.open) this.#dialog.showModal();
    this.#field.select();
    void this.#update();
  }

  /** Until the index has come, the reader types on: each call then shows the latest query. */
  async #update(): Promise<void> {
    const query = (): string => this.#field.value.trim();
    if (query() === "") this.#show({ groups: [], summary: text.help });
    else if (this.#options.length === 0) this.#show({ groups: [], summary: text.loading });
    try {
      this.#answer ??= import("./results.ts").then(({ loadAnswer }) => loadAnswer());
      const asked = query();
      const answer = await this.#answer;
      if (asked !== "" && asked === query()) this.#show(answer(asked));
    } catch {
      this.#answer = undefined;
      this.#show({ groups: [], summary: text.unavailable });
    }
  }

  #show({ groups, summary }: Results): void {
    this.#status.textContent = summary;
    this.#list.replaceChildren(...groups);
    this.#list.hidden = groups.length === 0;
    this.#field.ariaExpanded = String(groups.length > 0);
    this.#field.removeAttribute("aria-activedescendant");
    this.#options = [...this.#list.querySelectorAll("a")];
    this.#options.forEach((option, rank) => (option.id = `${LIST}-${rank}`));
    this.#activate(0);
  }

  #activate(rank: number): void {
    this.#active = (rank + this.#options.length) % this.#options.length;
    const chosen = this.#options[this.#active];
    if (!chosen) return;
    for (const option of this.#options) option.ariaSelected = String(option === chosen);
    this.#field.setAttribute("aria-activedescendant", chosen.id);
    chosen.scrollIntoView({ block: "nearest" });
  }

  #press(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") this.#activate(this.#active + 1);
    else if (event.key === "ArrowUp") this.#activate(this.#active - 1);
    else if (event.key === "Enter") this.#options[this.#active]?.click();
    else return;
    event.preventDefault();
  }
}
