import { loadDraft, saveDraft, watchProgress } from "../../../ui/progress/store.ts";

/** Keeps the draft of one exercise, which other tabs may be writing too. */
export class DraftKeeper {
  readonly #path: string;
  readonly #former: readonly string[];
  /** What the storage held when this tab last looked. */
  #known: string | undefined;

  constructor(path: string, former: readonly string[]) {
    this.#path = path;
    this.#former = former;
    this.#known = loadDraft(path, former);
  }

  get code(): string | undefined {
    return this.#known;
  }

  /** Calls back with each draft that another tab writes. */
  watch(adopt: (code: string) => void, signal: AbortSignal): void {
    const look = (): void => {
      const newer = this.#takeNewer();
      if (newer !== undefined) adopt(newer);
    };
    watchProgress(look, signal);
    // A tab that was asleep has missed the news.
    addEventListener("focus", look, { signal });
  }

  /** If another tab has written since, this saves nothing and gives what it wrote. */
  save(code: string | undefined): string | undefined {
    const newer = this.#takeNewer();
    if (newer !== undefined || code === this.#known) return newer;
    this.#known = code;
    saveDraft(this.#path, code, this.#former);
    return undefined;
  }

  #takeNewer(): string | undefined {
    const [known, stored] = [this.#known, loadDraft(this.#path, this.#former)];
    this.#known = stored;
    return stored === known ? undefined : stored;
  }
}
