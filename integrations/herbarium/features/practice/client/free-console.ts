import { editorIn } from "../../../ui/editor/editor.ts";
import { element, part } from "../../../ui/element.ts";
import { Tagger } from "../../../ui/tagging/tagger.ts";
import { analyserOf, runAction, stepAction } from "./actions.ts";
import { Console } from "./console.ts";
import { Runner } from "./runner.ts";

/** Runs a program that belongs to no exercise. */
export type FreeConsole = Readonly<Record<"run" | "step", () => void>>;

/** Gives nothing until the editor before the bar is ready. */
export function connectConsole(bar: HTMLElement, leaving: AbortSignal): FreeConsole | undefined {
  const editor = bar.previousElementSibling && editorIn(bar.previousElementSibling);
  if (!editor) return undefined;
  const setup = { path: "program.py", prelude: [], files: {} };
  const [runner, tagger] = [new Runner({ setup, dataFiles: [], unsolved: {} }), new Tagger()];
  const console = new Console(runner, () => editor);
  const analyse = analyserOf(tagger);
  part(bar, "run", HTMLElement).after(console.stop);
  bar.append(
    console.terminal.element,
    element("div", { class: "hb-run-replies" }, console.progress, console.replies),
  );
  editor.watch(() => queueMicrotask(() => console.closeStepper()));
  leaving.addEventListener("abort", () => [runner, tagger].forEach((it) => it.stop()));
  return {
    run: () => void console.act(runAction(console, analyse, "")),
    step: () => void console.act(stepAction(console, analyse, "")),
  };
}
