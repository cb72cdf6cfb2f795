import { strings } from "../../../site/runtime.ts";
import { part } from "../../../ui/element.ts";
import { type LoadedIndex, loadIndex } from "../../../ui/load-index.ts";

export interface Tool extends LoadedIndex {
  readonly host: HTMLElement;
  /** Aborts when the element leaves the page. */
  readonly leaving: AbortSignal;
}

/** Defines the element of a `Tool.astro`, which starts once the index is loaded. */
export function defineTool(tag: string, start: (tool: Tool) => void): void {
  class ToolElement extends HTMLElement {
    #leaving = new AbortController();

    connectedCallback(): void {
      const loading = part(this, "loading", HTMLElement);
      loadIndex().then(
        (loaded) => {
          loading.hidden = true;
          part(this, "body", HTMLElement).hidden = false;
          start({ ...loaded, host: this, leaving: this.#leaving.signal });
        },
        () => (loading.textContent = strings.course.loadFailed),
      );
    }

    disconnectedCallback(): void {
      this.#leaving.abort();
    }
  }
  customElements.define(tag, ToolElement);
}
