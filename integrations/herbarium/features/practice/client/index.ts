import { part } from "../../../ui/element.ts";
import { isEmbedded } from "../../../ui/embedding.ts";
import { fetchText } from "../../../ui/fetch-text.ts";
import { loadDraft } from "../../../ui/progress/store.ts";
import type { ExerciseFile } from "../format.ts";
import type { Workbench } from "./workbench.ts";

/** Loads the workbench on demand, or at once in a frame and for a student who has a draft. */
class Practice extends HTMLElement {
  readonly #leaving = new AbortController();
  readonly #launcher = part(this, "launcher", HTMLElement);

  connectedCallback(): void {
    const { path = "", former } = this.dataset;
    part(this, "open", HTMLElement).onclick = () => void this.#open((it) => it.focus());
    this.querySelector('[data-part="puzzle"]')?.addEventListener("click", () => {
      void this.#open((it) => void it.showPuzzle(true));
    });
    if (isEmbedded() || loadDraft(path, former?.split("\n")) !== undefined) void this.#open();
  }

  disconnectedCallback(): void {
    this.#leaving.abort();
  }

  async #open(then?: (workbench: Workbench) => void): Promise<void> {
    if (this.#launcher.ariaBusy) return;
    this.#launcher.ariaBusy = "true";
    try {
      const [{ Workbench }, json] = await Promise.all([
        import("./workbench.ts"),
        fetchText(this.dataset.file ?? ""),
      ]);
      const exercise = JSON.parse(json) as ExerciseFile;
      const workbench = new Workbench(this.#launcher, exercise, this.#leaving.signal);
      then?.(workbench);
    } catch {
      const lead = part(this, "lead", HTMLElement);
      lead.textContent = lead.dataset.failure ?? "";
      this.#launcher.ariaBusy = null;
    }
  }
}

customElements.define("hb-practice", Practice);
