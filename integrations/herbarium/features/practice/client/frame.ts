import { practice as text } from "virtual:herbarium/practice";
import { strings } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";
import type { ExerciseFile } from "../format.ts";
import type { Console } from "./console.ts";
import { ownImportsNote } from "./messages.ts";
import { showStatement } from "./page.ts";

/** The elements of a workbench. */
export interface Frame {
  readonly root: HTMLElement;
  readonly editor: HTMLElement;
  readonly puzzle: HTMLButtonElement;
  /** Shown only where a sample gives the program some. */
  readonly arguments: HTMLInputElement;
  readonly warning: HTMLElement;
}

type Command = "run" | "check" | "step" | "hint" | "puzzle" | "restart" | "download";

export function fileNameOf({ setup }: ExerciseFile): string {
  return setup.path.slice(setup.path.lastIndexOf("/") + 1);
}

function argumentsOf({ checks }: ExerciseFile): string {
  const samples = checks.flatMap((check) => (check.kind === "runs" ? check.samples : []));
  return samples.flatMap(({ command = "" }) => /\.py +([^<|]+)$/.exec(command)?.[1] ?? [])[0] ?? "";
}

export function createFrame(
  exercise: ExerciseFile,
  console: Console,
  commands: Readonly<Record<Command, () => void>>,
): Frame {
  const quiet = "hb-button hb-quiet";
  const sampleArguments = argumentsOf(exercise);
  const parts = {
    editor: element("div", { class: "hb-editor" }),
    puzzle: button({ onclick: commands.puzzle, "aria-pressed": "false" }, text.puzzle),
    arguments: element("input", {
      value: sampleArguments,
      autocapitalize: "none",
      spellcheck: "false",
    }),
    warning: element(
      "p",
      { class: "hb-notice hb-danger", role: "alert", hidden: true },
      text.notSaved,
    ),
  };
  const hasStatement = document.querySelector(".hb-statement > *") !== null;
  const bar = element(
    "div",
    { class: "hb-source-bar" },
    hasStatement &&
      button(
        { class: "hb-button hb-to-statement", onclick: () => showStatement(root) },
        text.statement,
      ),
    element("code", {}, fileNameOf(exercise)),
    button({ class: quiet, onclick: commands.restart }, text.restart),
    button({ class: quiet, onclick: commands.download }, strings.program.download),
  );
  const hasHints = exercise.checks.length + exercise.hints.length > 0 || exercise.solution !== "";
  const controls = element(
    "div",
    { class: "hb-controls" },
    button({ class: "hb-button hb-primary", onclick: commands.run, title: text.runKey }, text.run),
    console.stop,
    exercise.checks.length > 0 && button({ onclick: commands.check }, text.check),
    button({ onclick: commands.step }, text.step),
    element(
      "span",
      { class: "hb-helpers" },
      hasHints && button({ onclick: commands.hint }, text.hint),
      exercise.puzzle && parts.puzzle,
    ),
    sampleArguments !== "" && element("label", {}, text.arguments, parts.arguments),
  );
  const root = element(
    "div",
    { class: "hb-workbench" },
    parts.warning,
    ownImportsNote(exercise),
    element("div", { class: "hb-source" }, bar, parts.editor, controls, console.terminal.element),
    console.progress,
    console.replies,
    element("small", { class: "hb-keys" }, text.keys),
  );
  return { ...parts, root };
}
