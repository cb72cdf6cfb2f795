import { writePipeline } from "../../../../../src/pipeline/write.ts";
import type { ExplorerState } from "../../../site/links/explorer-state.ts";
import { strings, t } from "../../../site/runtime.ts";
import { part } from "../../../ui/element.ts";
import { readDraft } from "./draft.ts";
import type { Run } from "./evaluate.ts";
import { download, readTextFile } from "../../../ui/files.ts";
import { downloadCsv, downloadMarkdown } from "./downloads.ts";
import type { Services } from "./services.ts";
import { openWorksheet } from "./worksheet.ts";

const FEEDBACK_MS = 2000;

/** What the buttons may read and change. */
interface Controls {
  readonly state: () => ExplorerState;
  /** Absent while the pipeline has a mistake. */
  readonly run: () => Run | undefined;
  readonly change: (changes: Partial<ExplorerState>) => void;
  readonly choose: (paths: readonly string[]) => void;
  readonly alert: (message: string) => void;
}

/** Loading, saving, exporting, sharing and printing. */
export function connectToolbar(services: Services, controls: Controls): void {
  const { host, vocabulary } = services;
  const { state, change, choose } = controls;
  const onClick = (name: string, action: (pressed: HTMLElement) => void): void => {
    const pressed = part(host, name, HTMLButtonElement);
    pressed.addEventListener("click", () => action(pressed));
  };
  const withRun = (action: (services: Services, run: Run) => void) => (): void => {
    const run = controls.run();
    if (run) action(services, run);
  };
  const showWorksheet = (): void => {
    const programs = state().chosen.flatMap((path) => vocabulary.get(path) ?? []);
    openWorksheet(
      services,
      programs.filter(({ kind }) => kind === "program"),
      () => choose([]),
    );
  };
  const picker = part(host, "file", HTMLInputElement);

  picker.addEventListener("change", () => void load(picker, controls));
  onClick("load", () => picker.click());
  onClick("save", () => download("pipe.py", "text/x-python", textToSave(controls)));
  onClick("clear", () => change({ pipeline: writePipeline([]), after: 0, done: false }));
  onClick("markdown", withRun(downloadMarkdown));
  onClick("csv", withRun(downloadCsv));
  onClick("link", (pressed) => void copyLink(pressed));
  onClick("worksheet", showWorksheet);
  onClick("tray", showWorksheet);
  part(host, "groups", HTMLElement).addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    const others = state().chosen.filter((path) => path !== target.value);
    choose(target.checked ? [...others, target.value] : others);
  });
}

async function load(picker: HTMLInputElement, { change, alert }: Controls): Promise<void> {
  const file = picker.files?.[0];
  if (!file) return;
  const pipeline = await readTextFile(file).catch(() => undefined);
  // Else choosing the same file again, once mended, would do nothing.
  picker.value = "";
  if (pipeline === undefined) alert(t(strings.explorer.unreadable, { name: file.name }));
  else change({ pipeline });
}

/** The file spells out the starting point, so that the command line gives the same results. */
function textToSave({ state, run }: Controls): string {
  const text = state().pipeline;
  const preamble = run()?.preamble ?? [];
  const { pipeline } = readDraft(text);
  return pipeline && preamble.length > 0 ? writePipeline([...preamble, ...pipeline]) : text;
}

async function copyLink(pressed: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    pressed.textContent = strings.results.copied;
  } catch {
    pressed.textContent = strings.results.copyFailed;
  }
  setTimeout(() => (pressed.textContent = strings.results.copyLink), FEEDBACK_MS);
}
