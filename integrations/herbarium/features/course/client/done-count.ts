import { strings, t } from "../../../site/runtime.ts";
import { element } from "../../../ui/element.ts";
import { loadProgress, watchProgress } from "../../../ui/progress/store.ts";

class DoneCount extends HTMLElement {
  readonly #leaving = new AbortController();

  connectedCallback(): void {
    watchProgress(() => this.#show(), this.#leaving.signal);
    this.#show();
  }

  disconnectedCallback(): void {
    this.#leaving.abort();
  }

  #show(): void {
    // For each program, its path and then its former ones.
    const programs = JSON.parse(this.dataset.paths ?? "[]") as string[][];
    const stored = new Set(loadProgress().done);
    const done = programs.filter((paths) => paths.some((path) => stored.has(path)));
    this.hidden = done.length === 0;
    this.textContent = t(strings.progress.count, { count: done.length, total: programs.length });
    markRows(new Set([...stored, ...done.flat()]));
  }
}

function markRows(done: ReadonlySet<string>): void {
  for (const row of document.querySelectorAll<HTMLElement>(".hb-lesson [data-program]")) {
    row.querySelector(".hb-done-mark")?.remove();
    if (!done.has(row.dataset.program ?? "")) continue;
    const mark = element("span", { class: "hb-badge hb-done-mark" }, strings.progress.done);
    row.querySelector("a")?.after(mark);
  }
}

customElements.define("hb-done-count", DoneCount);
