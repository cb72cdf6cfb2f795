import { practice as text } from "virtual:herbarium/practice";
import type { Loop, Subject } from "../../../../../src/practice/trace.ts";
import { t } from "../../../site/runtime.ts";
import { followLineLinks } from "../../../ui/editor/line-links.ts";
import { button, element, setChildren } from "../../../ui/element.ts";
import { danger, sentence } from "../../../ui/notices.ts";
import { loopView } from "./explanations.ts";
import { status } from "./messages.ts";
import type { Result, Watcher } from "./python/python.ts";
import type { Reply } from "./reply.ts";
import type { Attempt, Runner } from "./runner.ts";
import { Terminal } from "./terminal.ts";
import { loadStyles } from "./load-styles.ts";
import styles from "./console.css?url&no-inline";

await loadStyles(styles);

/** Where the student's code stands: an editor, or a puzzle. */
export interface CodeView {
  readonly code: string;
  readonly hasFocus: boolean;
  focus(): void;
  goTo(line?: number): void;
  markFault(line: number | undefined, last?: number): void;
  markStep(line: number | undefined): void;
}

export interface Action {
  /** What shows while it goes on. */
  readonly words: string;
  readonly perform: (attempt: Attempt) => Promise<Reply>;
  /** The ways to watch it again if it does not end. `trying` is the case that it had reached. */
  readonly again?: (trying: string) => readonly Subject[];
}

/** Does one action at a time on the student's code, and shows how it goes and what comes of it. */
export class Console {
  readonly terminal = new Terminal();
  readonly stop = button(
    { class: "hb-button hb-stop", onclick: () => void this.#stop(), disabled: true },
    text.stop,
  );
  readonly progress = element("progress", { "aria-label": text.loading, hidden: true });
  readonly replies = element("div", { class: "hb-replies", role: "status" });
  readonly runner: Runner;
  readonly view: () => CodeView;
  #current = new AbortController();
  #action: Action | undefined;
  /** The case under way, which is to blame if Python falls silent. Absent until Python has started. */
  #trying: string | undefined;
  #shown: Reply | undefined;

  constructor(runner: Runner, view: () => CodeView) {
    this.runner = runner;
    this.view = view;
    followLineLinks(this.replies, (line) => view().goTo(line));
  }

  async act(action: Action): Promise<void> {
    // To start again would be to download again.
    if (!this.progress.hidden) return;
    const hasFocus = this.view().hasFocus;
    const attempt = this.#start();
    this.#action = action;
    this.#trying = undefined;
    this.terminal.clear();
    this.stop.disabled = false;
    this.show({ content: [status(action.words)] });
    const reply = await action
      .perform(attempt)
      .catch(() => ({ content: [danger(text.unavailable)] }));
    if (attempt.signal.aborted) return;
    if (hasFocus && this.terminal.element.matches(":focus")) this.view().focus();
    // A line of the code that was run may no longer be that line.
    this.finish(attempt.code === this.view().code ? reply : { content: reply.content });
  }

  /** The reply to a job that has not ended by itself. */
  async mishap({ kind }: Result, attempt: Attempt): Promise<Reply> {
    if (kind === "unavailable") return { content: [danger(text.noPython)] };
    if (kind === "runaway") return this.endless(text.runaway, attempt);
    return { content: [danger(sentence(text.crashed), this.#culprit())] };
  }

  /** Says why the action was stopped, and looks for the loop that is to blame. */
  async endless(cause: string, attempt: Attempt): Promise<Reply> {
    const culprit = this.#culprit();
    const loop = await this.#findLoop(attempt);
    const content = [danger(sentence(cause), culprit, ...(loop ? loopView(loop) : []))];
    return { content, line: loop?.first, lastLine: loop?.last };
  }

  /** Ends the action under way with this reply. */
  finish(reply: Reply): void {
    this.#current.abort();
    if (this.stop.matches(":focus")) this.stop.parentElement?.querySelector("button")?.focus();
    this.stop.disabled = this.progress.hidden = true;
    this.show(reply);
    // The steps make sense only with the code above them.
    const shown = reply.stepper?.element.closest(".hb-source") ?? this.replies.firstElementChild;
    shown?.scrollIntoView({ block: "nearest" });
  }

  show(reply: Reply): void {
    this.closeStepper();
    this.#shown = reply;
    setChildren(this.replies, ...reply.content);
    this.view().markFault(reply.line, reply.lastLine);
    reply.stepper?.open(this.terminal.element, this.view());
  }

  closeStepper(): void {
    this.#shown?.stepper?.close();
  }

  #start(): Attempt {
    this.#current.abort();
    const { signal } = (this.#current = new AbortController());
    return {
      code: this.view().code,
      signal,
      watch: (news) => signal.aborted || this.#follow(news),
    };
  }

  async #stop(): Promise<void> {
    const wasTurning = this.#trying !== undefined && !this.terminal.isWaiting;
    this.finish({ content: [status(text.stopped)] });
    const attempt = this.#start();
    const loop = wasTurning ? await this.#findLoop(attempt) : undefined;
    if (!loop || attempt.signal.aborted || attempt.code !== this.view().code) return;
    const content = [danger(sentence(text.stopped), ...loopView(loop))];
    this.finish({ content, line: loop.first, lastLine: loop.last });
  }

  async #findLoop(attempt: Attempt): Promise<Loop | undefined> {
    for (const subject of this.#action?.again?.(this.#trying ?? "") ?? []) {
      const loop = await this.runner.findLoop(subject, { ...attempt, watch: () => undefined });
      if (loop) return loop;
    }
    return undefined;
  }

  #culprit(): HTMLElement | undefined {
    return this.#trying ? sentence(t(text.runawayOn, { given: this.#trying })) : undefined;
  }

  #follow(news: Parameters<Watcher>[0]): void {
    const { progress } = this;
    if (news.kind === "trying") this.#trying = news.given;
    else if (news.kind === "loading") {
      if (progress.hidden) this.show({ content: [status(text.loading)] });
      progress.hidden = false;
      // Once all is downloaded, Python takes a few seconds more to start.
      if (news.fraction < 1) progress.value = news.fraction;
      else progress.removeAttribute("value");
    } else if (news.kind === "started") {
      if (!progress.hidden) this.show({ content: [status(this.#action?.words ?? "")] });
      progress.hidden = true;
      this.#trying = "";
    }
  }
}
