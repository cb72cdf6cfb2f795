import { strings } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";
import { createCombobox } from "../../../ui/fields/combobox.ts";
import type { Answer, Results } from "./results.ts";

const text = strings.search;

/** A dialog with a field over the list of results. */
export class SearchDialog {
  readonly #box = createCombobox(
    {
      placeholder: text.placeholder,
      maxlength: 200,
      enterkeyhint: "go",
      "aria-label": text.title,
      oninput: () => void this.#update(),
    },
    text.results,
  );
  readonly #status = element("p", { role: "status" });
  readonly #dialog: HTMLDialogElement = element(
    "dialog",
    { class: "hb-search", "aria-label": text.title },
    element(
      "div",
      { class: "hb-search-bar" },
      this.#box.input,
      button({ class: "hb-button hb-quiet", onclick: () => this.#dialog.close() }, text.close),
    ),
    this.#status,
    this.#box.list,
  );
  #answer: Promise<Answer> | undefined;

  constructor(host: Element) {
    host.append(this.#dialog);
    // The dialog has no padding, so a click on it and on none of its children is on the backdrop.
    this.#dialog.addEventListener("mousedown", ({ target }) => {
      if (target === this.#dialog) this.#dialog.close();
    });
    this.#box.list.addEventListener("click", ({ ctrlKey, metaKey }) => {
      if (!ctrlKey && !metaKey) this.#dialog.close();
    });
  }

  open(): void {
    if (!this.#dialog.open) this.#dialog.showModal();
    this.#box.input.select();
    void this.#update();
  }

  /** Until the index has come, the reader types on: each call then shows the latest query. */
  async #update(): Promise<void> {
    const query = (): string => this.#box.input.value.trim();
    if (query() === "") this.#show({ groups: [], summary: text.help });
    else if (this.#box.list.hidden) this.#show({ groups: [], summary: text.loading });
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
    this.#box.show(groups);
  }
}
