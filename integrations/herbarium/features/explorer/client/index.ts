import { strings } from "../../../site/runtime.ts";
import { part } from "../../../ui/element.ts";
import { loadIndex } from "../../../ui/load-index.ts";
import { Runner } from "./runner.ts";
import { createServices } from "./services.ts";
import { startSession } from "./session.ts";

/** Owns the worker. The markup comes from `Explorer.astro`. */
class Explorer extends HTMLElement {
  #leaving = new AbortController();

  connectedCallback(): void {
    const { signal } = this.#leaving;
    const runner = new Runner();
    signal.addEventListener("abort", () => runner.stop());
    const results = part(this, "results", HTMLElement);
    const jump = part(this, "jump", HTMLElement);
    jump.addEventListener("click", () => {
      results.scrollIntoView();
      results.querySelector("h2")?.focus({ preventScroll: true });
    });
    loadIndex().then(
      (loaded) => {
        startSession(createServices(this, runner, loaded), signal);
        part(this, "panel", HTMLElement).inert = false;
      },
      () => {
        results.ariaBusy = "false";
        part(this, "count", HTMLElement).textContent = strings.explorer.loadFailed;
      },
    );
  }

  disconnectedCallback(): void {
    this.#leaving.abort();
  }
}

customElements.define("hb-explorer", Explorer);
