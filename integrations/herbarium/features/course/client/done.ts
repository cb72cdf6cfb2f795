import { strings } from "../../../site/runtime.ts";
import { isSaved, loadProgress, markDone, watchProgress } from "../../../ui/progress/store.ts";

/** "I have done this", on the page of a program. */
class Done extends HTMLElement {
  #leaving = new AbortController();

  connectedCallback(): void {
    const box = this.querySelector("input");
    const status = this.querySelector('[role="status"]');
    if (!box || !status) return;
    const former = box.dataset.former?.split("\n") ?? [];
    const show = (): void => {
      box.checked = loadProgress().done.some((path) => path === box.value || former.includes(path));
      status.textContent = isSaved() ? "" : strings.progress.notSaved;
    };
    box.addEventListener("change", () => markDone(box.value, box.checked, former));
    watchProgress(show, this.#leaving.signal);
    show();
  }

  disconnectedCallback(): void {
    this.#leaving.abort();
  }
}

customElements.define("hb-done", Done);
