import { SearchDialog } from "./dialog.ts";

class SearchButton extends HTMLElement {
  #dialog: SearchDialog | undefined;

  connectedCallback(): void {
    this.querySelector("button")?.addEventListener("click", this.#open);
    document.addEventListener("keydown", this.#press);
  }

  disconnectedCallback(): void {
    document.removeEventListener("keydown", this.#press);
  }

  readonly #open = (): void => (this.#dialog ??= new SearchDialog(this)).open();

  // A key with no modifier would be set off by speech input, which WCAG 2.1.4 forbids.
  readonly #press = (event: KeyboardEvent): void => {
    if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
    // The site around the catalogue may have a search of its own on the same keys.
    if (!this.querySelector("[aria-keyshortcuts]")) return;
    event.preventDefault();
    this.#open();
  };
}

customElements.define("hb-search", SearchButton);
