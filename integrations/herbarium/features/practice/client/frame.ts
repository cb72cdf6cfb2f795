import { practice as text } from "virtual:herbarium/practice";
import { strings } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";
import type { ExerciseFile } from "../format.ts";
import { ownImportsNote } from "./messages.ts";

/** The elements of a workbench. */
export interface Frame {
  readonly root: HTMLElement;
  readonly editor: HTMLElement;
  readonly stop: HTMLButtonElement;
  readonly run: HTMLButtonElement;
  /** Shown only where a sample gives the program some. */
  readonly arguments: HTMLInputElement;
  readonly progress: HTMLProgressElement;
  readonly warning: HTMLElement;
  readonly replies: HTMLElement;
}

type Actions = Readonly<
  Record<"run" | "stop" | "check" | "hint" | "restart" | "download", () => void>
>;

export function fileNameOf({ setup }: ExerciseFile): string {
  return setup.path.slice(setup.path.lastIndexOf("/") + 1);
}

function argumentsOf({ checks }: ExerciseFile): string {
  const samples = checks.flatMap((check) => (check.kind === "runs" ? check.samples : []));
  return samples.flatMap(({ command = "" }) => /\.py +([^<|]+)$/.exec(command)?.[1] ?? [])[0] ?? "";
}

export function createFrame(
  exercise: ExerciseFile,
  terminal: HTMLElement,
  actions: Actions,
): Frame {
  const quiet = "hb-button hb-quiet";
  const sampleArguments = argumentsOf(exercise);
  const parts = {
    editor: element("div", { class: "hb-editor" }),
    run: button({ class: "hb-button hb-primary", onclick: actions.run }, text.run),
    stop: button({ onclick: actions.stop, disabled: true }, text.stop),
    arguments: element("input", {
      value: sampleArguments,
      autocapitalize: "none",
      spellcheck: "false",
    }),
    progress: element("progress", { "aria-label": text.loading, hidden: true }),
    warning: element(
      "p",
      { class: "hb-notice hb-danger", role: "alert", hidden: true },
      text.notSaved,
    ),
    replies: element("div", { class: "hb-replies", role: "status" }),
  };
  const bar = element(
    "div",
    { class: "hb-source-bar" },
    element("code", {}, fileNameOf(exercise)),
    button({ class: quiet, onclick: actions.restart }, text.restart),
    button({ class: quiet, onclick: actions.download }, strings.program.download),
  );
  const controls = element(
    "div",
    { class: "hb-actions" },
    parts.run,
    parts.stop,
    exercise.checks.length > 0 && button({ onclick: actions.check }, text.check),
    exercise.keyConcepts.length > 0 && button({ onclick: actions.hint }, text.hint),
    sampleArguments !== "" && element("label", {}, text.arguments, parts.arguments),
    element("small", { class: "hb-help" }, text.keys),
  );
  const box = element("div", { class: "hb-source" }, bar, parts.editor, controls, terminal);
  const root = element(
    "div",
    { class: "hb-workbench" },
    parts.warning,
    ownImportsNote(exercise),
    box,
    parts.progress,
    parts.replies,
  );
  return { ...parts, root };
}
