import { part } from "../../../ui/element.ts";
import { fetchText } from "../../../ui/fetch-text.ts";
import { loadProgress } from "../../../ui/progress/store.ts";
import type { ExerciseFile } from "../format.ts";

/** Loads the workbench on demand, or at once for a student who has a draft. */
class Practice extends HTMLElement {
  readonly #leaving = new AbortController();
  readonly #launcher = part(this, "launcher", HTMLElement);

  connectedCallback(): void {
    part(this, "open", HTMLElement).onclick = () => void this.#open(true);
    if (loadProgress().drafts?.[this.dataset.path ?? ""]) void this.#open(false);
  }

  disconnectedCallback(): void {
    this.#leaving.abort();
  }

  async #open(takesFocus: boolean): Promise<void> {
    if (this.#launcher.ariaBusy) return;
    this.#launcher.ariaBusy = "true";
    try {
      const [{ Workbench }, json] = await Promise.all([
        import("./workbench.ts"),
        fetchText(this.dataset.file ?? ""),
      ]);
      const workbench = new Workbench(
        this.#launcher,
        JSON.parse(json) as ExerciseFile,
        this.#leaving.signal,
      );
      if (takesFocus) workbench.focus();
    } catch {
      const lead = part(this, "lead", HTMLElement);
      lead.textContent = lead.dataset.failure ?? "";
      this.#launcher.ariaBusy = null;
    }
  }
}

customElements.define("hb-practice", Practice);
