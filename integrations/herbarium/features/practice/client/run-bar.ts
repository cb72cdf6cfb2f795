import { part } from "../../../ui/element.ts";
import type { FreeConsole } from "./free-console.ts";

/** Loads all that it takes to run a program at the first press. */
class RunBar extends HTMLElement {
  readonly #leaving = new AbortController();
  #console: FreeConsole | undefined;

  connectedCallback(): void {
    for (const action of ["run", "step"] as const) {
      part(this, action, HTMLElement).onclick = () => void this.#act(action);
    }
    this.previousElementSibling?.addEventListener(
      "keydown",
      (event) => {
        if (
          !(event instanceof KeyboardEvent) ||
          event.key !== "Enter" ||
          !(event.ctrlKey || event.metaKey)
        )
          return;
        event.stopPropagation();
        event.preventDefault();
        void this.#act("run");
      },
      { capture: true },
    );
  }

  disconnectedCallback(): void {
    this.#leaving.abort();
  }

  async #act(action: "run" | "step"): Promise<void> {
    const loaded = await import("./free-console.ts").catch(() => undefined);
    const lead = part(this, "lead", HTMLElement);
    lead.textContent = loaded ? "" : (lead.dataset.failure ?? "");
    this.#console ??= loaded?.connectConsole(this, this.#leaving.signal);
    this.#console?.[action]();
  }
}

customElements.define("hb-run-bar", RunBar);
