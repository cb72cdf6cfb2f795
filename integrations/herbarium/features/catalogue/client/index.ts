import { strings } from "../../../site/runtime.ts";
import { part } from "../../../ui/element.ts";
import { loadProgress, watchProgress } from "../../../ui/progress/store.ts";
import { type Address, followAddress } from "./address.ts";
import { connectForm } from "./form.ts";
import type { View } from "./view.ts";

/** The page is whole without the index, which is loaded once the visitor reaches for a filter. */
class Catalogue extends HTMLElement {
  #leaving = new AbortController();
  #view: Promise<View> | undefined;

  connectedCallback(): void {
    const { signal } = this.#leaving;
    const refresh = (): void => void this.#refresh(address);
    const address = followAddress(refresh, signal);
    const form = part(this, "form", HTMLFormElement);
    connectForm(form, address);
    watchProgress(refresh, signal);
    for (const type of ["pointerover", "focusin"]) {
      form.addEventListener(type, () => void this.#load(address).catch(() => {}), { once: true });
    }
    if (address.isFiltered() || loadProgress().done.length > 0) refresh();
  }

  disconnectedCallback(): void {
    this.#leaving.abort();
  }

  #load(address: Address): Promise<View> {
    this.#view ??= import("./view.ts").then(({ loadView }) => loadView(this, address));
    return this.#view.catch((error: unknown) => {
      this.#view = undefined;
      throw error;
    });
  }

  async #refresh(address: Address): Promise<void> {
    const list = part(this, "list", HTMLElement);
    list.ariaBusy = "true";
    const view = await this.#load(address).catch(() => undefined);
    if (view) view.show();
    else part(this, "count", HTMLElement).textContent = strings.filters.loadFailed;
    list.ariaBusy = "false";
  }
}

customElements.define("hb-catalogue", Catalogue);
