import { indentWithTab } from "@codemirror/commands";
import { practice as text } from "virtual:herbarium/practice";
import { t } from "../../../site/runtime.ts";
import { Editor } from "../../../ui/editor/editor.ts";
import { button, setChildren } from "../../../ui/element.ts";
import { download } from "../../../ui/files.ts";
import { danger, sentence } from "../../../ui/notices.ts";
import { isSaved, loadProgress, saveDraft } from "../../../ui/progress/store.ts";
import type { ExerciseFile } from "../format.ts";
import { Feedback, type Reply } from "./feedback.ts";
import { createFrame, fileNameOf, type Frame } from "./frame.ts";
import { status } from "./messages.ts";
import type { Result, Watcher } from "./python/python.ts";
import { Runner } from "./runner.ts";
import { Terminal } from "./terminal.ts";

type Action = "run" | "check" | "hint";

const help = (words: string): Reply => ({ content: [status(words)] });

/** The editor of an exercise, with its buttons and all that they show. */
export class Workbench {
  readonly #terminal = new Terminal();
  readonly #frame: Frame;
  readonly #editor: Editor;
  readonly #runner: Runner;
  readonly #feedback: Feedback;
  #current = new AbortController();
  /** The case under way, which is to blame if Python falls silent. */
  #trying = "";

  /** It takes the place of an element, until the signal says that the page is left. */
  constructor(place: HTMLElement, exercise: ExerciseFile, leaving: AbortSignal) {
    const { path, starter } = exercise;
    this.#runner = new Runner(exercise);
    this.#feedback = new Feedback(exercise);
    this.#frame = createFrame(exercise, this.#terminal.element, {
      run: () => void this.#act("run"),
      check: () => void this.#act("check"),
      hint: () => void this.#act("hint"),
      stop: () => this.#finish(help(text.stopped)),
      restart: () => this.#restart(starter),
      download: () => download(fileNameOf(exercise), "text/x-python", this.#editor.code),
    });
    place.replaceWith(this.#frame.root);
    this.#editor = new Editor(this.#frame.editor, {
      code: loadProgress().drafts?.[path]?.code ?? starter,
      label: text.answer,
      placeholder: text.placeholder,
      keys: [indentWithTab, { key: "Mod-Enter", run: () => Boolean(this.#act("run")) }],
      onChange: () => {
        saveDraft(path, this.#editor.code === starter ? undefined : this.#editor.code);
        this.#frame.warning.hidden = isSaved();
      },
    });
    this.#editor.followLinks(this.#frame.replies);
    leaving.addEventListener("abort", () => {
      for (const owner of [this.#runner, this.#feedback]) owner.stop();
      this.#editor.destroy();
    });
  }

  focus(): void {
    this.#editor.goTo();
    this.#frame.root.scrollIntoView({ block: "nearest" });
  }

  /** A phone has no key to undo with. */
  #restart(starter: string): void {
    const { code } = this.#editor;
    const put = (replacement: string, reply: Reply): void => {
      this.#editor.replace(replacement);
      this.#terminal.clear();
      this.#finish(reply);
      this.#editor.goTo();
    };
    if (code === starter) return;
    const undo = button({ onclick: () => put(code, { content: [] }) }, text.undo);
    put(starter, { content: [undo] });
  }

  async #act(action: Action): Promise<void> {
    // To start again would be to download again.
    if (!this.#frame.progress.hidden) return;
    this.#current.abort();
    const { signal } = (this.#current = new AbortController());
    const { code, hasFocus } = this.#editor;
    if (action !== "hint") this.#terminal.clear();
    this.#frame.stop.disabled = false;
    this.#show(help(action === "run" ? text.running : text.checking));
    const reply = await this.#replyTo(action, code, signal);
    if (signal.aborted) return;
    if (hasFocus && this.#terminal.element.matches(":focus")) this.#editor.focus();
    // A line of the code that was run may no longer be that line.
    this.#finish(code === this.#editor.code ? reply : { content: reply.content });
  }

  async #replyTo(action: Action, code: string, signal: AbortSignal): Promise<Reply> {
    if (action === "hint") return this.#feedback.onHint(code);
    const watch: Watcher = (news) => signal.aborted || this.#follow(news, action);
    const result = await (action === "run"
      ? this.#runner.run(code, this.#frame.arguments.value, this.#terminal, watch, signal)
      : this.#runner.check(code, watch, signal));
    if (result.kind === "ran")
      return this.#feedback.onRun(code, result.error, !this.#terminal.isEmpty);
    if (result.kind === "checked") return this.#feedback.onCheck(code, result.cases);
    return this.#mishap(result.kind);
  }

  #mishap(kind: Result["kind"]): Reply {
    if (kind === "unavailable") return { content: [danger(text.noPython)] };
    const cause = sentence(kind === "runaway" ? text.runaway : text.crashed);
    const culprit = this.#trying !== "" && sentence(t(text.runawayOn, { given: this.#trying }));
    return { content: [danger(cause, culprit)] };
  }

  #follow(news: Parameters<Watcher>[0], action: Action): void {
    const { progress } = this.#frame;
    if (news.kind === "trying") this.#trying = news.given;
    else if (news.kind === "loading") {
      if (progress.hidden) this.#show(help(text.loading));
      progress.hidden = false;
      // Once all is downloaded, Python takes a few seconds more to start.
      if (news.fraction < 1) progress.value = news.fraction;
      else progress.removeAttribute("value");
    } else if (news.kind === "started") {
      if (!progress.hidden) this.#show(help(action === "run" ? text.running : text.checking));
      progress.hidden = true;
      this.#trying = "";
    }
  }

  #finish(reply: Reply): void {
    const { run, stop, progress, replies } = this.#frame;
    this.#current.abort();
    if (stop.matches(":focus")) run.focus();
    stop.disabled = progress.hidden = true;
    this.#show(reply);
    replies.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  #show({ content, line }: Reply): void {
    setChildren(this.#frame.replies, ...content);
    this.#editor.markFault(line);
  }
}
