import { indentWithTab } from "@codemirror/commands";
import { practice as text } from "virtual:herbarium/practice";
import { Editor } from "../../../ui/editor/editor.ts";
import { withSpaces } from "../../../ui/editor/indentation.ts";
import { button, type Child } from "../../../ui/element.ts";
import { download } from "../../../ui/files.ts";
import { notice, sentence } from "../../../ui/notices.ts";
import { isSaved } from "../../../ui/progress/store.ts";
import { Tagger } from "../../../ui/tagging/tagger.ts";
import type { ExerciseFile } from "../format.ts";
import { analyserOf } from "./actions.ts";
import { Coach } from "./coach.ts";
import { type Action, Console } from "./console.ts";
import { DraftKeeper } from "./draft.ts";
import { createFrame, fileNameOf, type Frame } from "./frame.ts";
import { status } from "./messages.ts";
import type { PuzzleView } from "./puzzle/puzzle.ts";
import { Runner } from "./runner.ts";
import { loadStyles } from "./load-styles.ts";
import styles from "./workbench.css?url&no-inline";

await loadStyles(styles);

/** The editor of an exercise or its puzzle, with the buttons and all that they show. */
export class Workbench {
  readonly #exercise: ExerciseFile;
  readonly #starter: string;
  readonly #console: Console;
  readonly #coach: Coach;
  readonly #frame: Frame;
  readonly #editor: Editor;
  readonly #draft: DraftKeeper;
  #puzzle: PuzzleView | undefined;
  #isInPuzzle = false;

  /** It takes the place of an element, until the signal says that the page is left. */
  constructor(place: HTMLElement, exercise: ExerciseFile, leaving: AbortSignal) {
    const [runner, tagger] = [new Runner(exercise), new Tagger()];
    this.#exercise = exercise;
    this.#starter = withSpaces(exercise.starter);
    this.#draft = new DraftKeeper(exercise.path, exercise.formerPaths);
    this.#console = new Console(runner, () => this.#shownPuzzle ?? this.#editor);
    this.#coach = new Coach(exercise, this.#console, analyserOf(tagger), {
      puzzle: () => this.#shownPuzzle,
      openPuzzle: () => void this.showPuzzle(true),
      copyPuzzle: () => this.#put(this.#puzzle?.code ?? ""),
    });
    const run = (): void => this.#act(this.#coach.run(this.#frame.arguments.value));
    this.#frame = createFrame(exercise, this.#console, {
      run,
      check: () => this.#act(this.#coach.check()),
      step: () => this.#act(this.#coach.step(this.#frame.arguments.value)),
      hint: () => void this.#console.act(this.#coach.hint()),
      puzzle: () => void this.showPuzzle(!this.#isInPuzzle),
      restart: () => this.#restart(),
      download: () => download(fileNameOf(exercise), "text/x-python", this.#console.view().code),
    });
    place.replaceWith(this.#frame.root);
    // Beside the editor, a long statement scrolls by itself.
    document.querySelector(".hb-statement:has(*)")?.setAttribute("tabindex", "0");
    this.#editor = new Editor(this.#frame.editor, {
      code: this.#draft.code ?? this.#starter,
      label: text.answer,
      placeholder: text.placeholder,
      keys: [indentWithTab, { key: "Mod-Enter", run: () => (run(), true) }],
      // The editor takes no other change while it tells of one.
      onChange: () => queueMicrotask(() => this.#save()),
    });
    this.#draft.watch((code) => this.#adopt(code), leaving);
    leaving.addEventListener("abort", () => {
      for (const owner of [runner, tagger]) owner.stop();
      this.#editor.destroy();
    });
  }

  focus(): void {
    this.#editor.goTo();
    this.#frame.root.scrollIntoView({ block: "nearest" });
  }

  /** The draft stays as it is meanwhile, and so does the puzzle once it is left. */
  async showPuzzle(isShown: boolean): Promise<void> {
    const { puzzle } = this.#exercise;
    const loaded = await import("./puzzle/puzzle.ts").catch(() => undefined);
    if (!puzzle || !loaded) return this.#console.finish({ content: [status(text.unavailable)] });
    this.#puzzle ??= new loaded.PuzzleView(puzzle, () => this.#console.closeStepper());
    this.#frame.editor.after(this.#puzzle.element);
    this.#switchTo(isShown, []);
    this.#frame.editor.parentElement?.scrollIntoView({ block: "nearest" });
    this.#console.view().focus();
  }

  get #shownPuzzle(): PuzzleView | undefined {
    return this.#isInPuzzle ? this.#puzzle : undefined;
  }

  #switchTo(isInPuzzle: boolean, content: readonly Child[]): void {
    this.#console.terminal.clear();
    this.#console.finish({ content });
    this.#isInPuzzle = this.#frame.editor.hidden = isInPuzzle;
    this.#frame.puzzle.ariaPressed = String(isInPuzzle);
    if (this.#puzzle) this.#puzzle.element.hidden = !isInPuzzle;
  }

  #act(action: Action): void {
    const unfilled = this.#shownPuzzle?.unfilled;
    if (!unfilled) return void this.#console.act(action);
    this.#console.finish({ content: [notice(sentence(text.fillBlank))] });
    unfilled.focus();
  }

  #save(): void {
    const { code } = this.#editor;
    if (!this.#isInPuzzle) this.#console.closeStepper();
    const newer = this.#draft.save(code === this.#starter ? undefined : code);
    if (newer !== undefined) this.#adopt(newer);
    this.#frame.warning.hidden = isSaved();
  }

  /** Takes what another tab has written. */
  #adopt(code: string): void {
    const own = this.#editor.code;
    if (code === own) return;
    this.#editor.replace(code);
    this.#console.show({ content: [status(text.otherTab), this.#undoButton(own)] });
  }

  #restart(): void {
    if (this.#isInPuzzle) {
      this.#puzzle?.element.remove();
      this.#puzzle = undefined;
      void this.showPuzzle(true);
    } else if (this.#editor.code !== this.#starter) this.#put(this.#starter);
  }

  #put(code: string): void {
    const former = this.#editor.code;
    this.#editor.replace(code);
    this.#switchTo(false, [former !== this.#starter && this.#undoButton(former)]);
    this.#editor.goTo();
  }

  /** A phone has no key to undo with. */
  #undoButton(code: string): HTMLElement {
    return button({ onclick: () => this.#put(code) }, text.undo);
  }
}
