import {
  mergeProgress,
  NO_PROGRESS,
  type Progress,
  readProgress,
  writeProgress,
} from "./format.ts";
import { urls } from "../../site/runtime.ts";

/** Several catalogues may share an origin, as all of one teacher's do on GitHub Pages. */
const STORAGE_KEY = `herbarium:progress:${urls.file("")}`;

/** Stands in for the storage, until the page is left, where that is refused or full. */
let unsaved: Progress | undefined;
const changes = new EventTarget();

export function loadProgress(): Progress {
  return unsaved ?? storedProgress();
}

function storedProgress(): Progress {
  try {
    return readProgress(localStorage.getItem(STORAGE_KEY) ?? "") ?? NO_PROGRESS;
  } catch {
    return NO_PROGRESS;
  }
}

export function saveProgress(progress: Progress): void {
  try {
    if (progress === NO_PROGRESS) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, writeProgress(progress));
    unsaved = undefined;
  } catch {
    unsaved = progress;
  }
  changes.dispatchEvent(new Event("change"));
}

export function isSaved(): boolean {
  return unsaved === undefined;
}

/** `former` are the other paths under which the exercise may be stored. */
export function markDone(path: string, isDone: boolean, former: readonly string[] = []): void {
  const progress = loadProgress();
  const others = progress.done.filter(
    (other) => other !== path && (isDone || !former.includes(other)),
  );
  saveProgress({ ...progress, done: isDone ? [...others, path] : others });
}

/** The code last written for an exercise, under its path or one of its `former` ones. */
export function loadDraft(path: string, former: readonly string[] = []): string | undefined {
  // What this tab could not save must not hide what another has saved since.
  if (unsaved) unsaved = { ...unsaved, drafts: mergeProgress(unsaved, storedProgress()).drafts };
  const drafts = new Map(Object.entries(loadProgress().drafts ?? {}));
  return [path, ...former].map((it) => drafts.get(it)).find(Boolean)?.code;
}

/** Without `code`, forgets the draft. */
export function saveDraft(
  path: string,
  code: string | undefined,
  former: readonly string[] = [],
): void {
  const progress = loadProgress();
  const others = Object.entries(progress.drafts ?? {}).filter(
    ([other]) => other !== path && !former.includes(other),
  );
  const own = code === undefined ? {} : { [path]: { code, savedAt: Date.now() } };
  saveProgress({ ...progress, drafts: { ...Object.fromEntries(others), ...own } });
}

/** Calls back on a change made here, in another tab, or before a return by the Back button. */
export function watchProgress(react: () => void, signal: AbortSignal): void {
  changes.addEventListener("change", react, { signal });
  addEventListener("pageshow", ({ persisted }) => persisted && react(), { signal });
  addEventListener("storage", ({ key }) => (key ?? STORAGE_KEY) === STORAGE_KEY && react(), {
    signal,
  });
}
