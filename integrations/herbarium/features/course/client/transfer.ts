import {
  mergeProgress,
  NO_PROGRESS,
  readProgress,
  writeProgress,
} from "../../../ui/progress/format.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, type Child, part, setChildren } from "../../../ui/element.ts";
import { download, readTextFile } from "../../../ui/files.ts";
import { isSaved, loadProgress, saveProgress, watchProgress } from "../../../ui/progress/store.ts";
import type { Tool } from "./tool.ts";

const text = strings.progress;

/** The buttons that export, import and reset a student's progress. */
export function connectTransfer({ host, leaving }: Tool): void {
  const picker = part(host, "file", HTMLInputElement);
  const exporter = part(host, "export", HTMLButtonElement);
  const eraser = part(host, "reset", HTMLButtonElement);
  const say = (...children: Child[]): void =>
    setChildren(part(host, "message", HTMLElement), ...children);

  function show(): void {
    const { after, done, drafts } = loadProgress();
    exporter.disabled = eraser.disabled = after === 0 && done.length === 0 && !drafts;
    say(!isSaved() && text.notSaved);
  }

  async function importFile(file: File): Promise<void> {
    const other = readProgress((await readTextFile(file)) ?? "");
    if (!other) return say(text.unreadable);
    const own = loadProgress();
    const merged = mergeProgress(own, other);
    saveProgress(merged);
    if (isSaved()) say(t(text.imported, { count: merged.done.length - own.done.length }));
  }

  function reset(): void {
    const former = loadProgress();
    const restore = (): void => {
      saveProgress(former);
      eraser.focus();
    };
    const undo = button({ onclick: restore }, text.undo);
    saveProgress(NO_PROGRESS);
    say(text.erased, undo);
    undo.focus();
  }

  exporter.addEventListener("click", () =>
    download("progress.json", "application/json", writeProgress(loadProgress())),
  );
  part(host, "import", HTMLButtonElement).addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    // So that choosing the same file again is a change.
    picker.value = "";
    if (file) void importFile(file);
  });
  eraser.addEventListener("click", reset);
  watchProgress(show, leaving);
  show();
}
