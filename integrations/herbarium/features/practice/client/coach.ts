import { practice as text } from "virtual:herbarium/practice";
import type { Mistake } from "../../../../../src/practice/explanation.ts";
import type { Subject } from "../../../../../src/practice/trace.ts";
import type { Case } from "../../../../../src/practice/types.ts";
import { verdictOf } from "../../../../../src/practice/verdict.ts";
import { withSpaces } from "../../../ui/editor/indentation.ts";
import { button, type Child, element } from "../../../ui/element.ts";
import { danger, notice, sentence } from "../../../ui/notices.ts";
import type { ExerciseFile } from "../format.ts";
import { runAction, stepAction } from "./actions.ts";
import { failuresView } from "./cases.ts";
import type { Action, Console } from "./console.ts";
import { loopView, mistakesView } from "./explanations.ts";
import { isEndless, subjectOf, subjectsTried } from "./failing-case.ts";
import { Feedback } from "./feedback.ts";
import { clueView } from "./hints/clue.ts";
import { Hints, hintView } from "./hints/hints.ts";
import type { PuzzleView } from "./puzzle/puzzle.ts";
import { type Analyse, faultReply, type Reply } from "./reply.ts";
import type { Attempt } from "./runner.ts";

/** What the coach may ask of the workbench. */
interface Desk {
  /** The puzzle, while it stands in the place of the editor. */
  readonly puzzle: () => PuzzleView | undefined;
  readonly openPuzzle: () => void;
  readonly copyPuzzle: () => void;
}

/** Makes the actions of an exercise. It remembers the last check, so that Step and Hint can start from it. */
export class Coach {
  readonly #exercise: ExerciseFile;
  readonly #console: Console;
  readonly #analyse: Analyse;
  readonly #desk: Desk;
  readonly #feedback: Feedback;
  readonly #hints: Hints;
  #checked: { readonly code: string; readonly failure: Case | undefined } | undefined;
  /** Step shows the failing case until the student asks for a run. */
  #followsCase = false;
  /** The failure that a hint has told of, as JSON. */
  #told = "";

  constructor(exercise: ExerciseFile, console: Console, analyse: Analyse, desk: Desk) {
    this.#exercise = exercise;
    this.#console = console;
    this.#analyse = analyse;
    this.#desk = desk;
    this.#feedback = new Feedback(exercise, analyse);
    this.#hints = new Hints(exercise, desk.openPuzzle);
  }

  run(words: string): Action {
    this.#followsCase = false;
    return runAction(this.#console, this.#analyse, words, async (code) => {
      const puzzle = this.#exercise.checks.length === 0 && this.#desk.puzzle();
      if (!puzzle) return this.#feedback.onRun(code);
      return notice(sentence(puzzle.isAsWritten ? text.asWritten : text.notAsWritten));
    });
  }

  check(): Action {
    return this.#checking((attempt) => this.#check(attempt));
  }

  /** Once the code has changed, a script is better asked for its input anew. */
  step(words: string): Action {
    const whole = stepAction(this.#console, this.#analyse, words);
    const { code, failure } = this.#checked ?? {};
    const isSameCode = code === this.#console.view().code;
    const subject = failure && this.#followsCase && this.#subjectOf(failure);
    if (!subject || (!isSameCode && subject.kind === "replay" && !subject.replay.code))
      return whole;
    const shown = isSameCode
      ? failure
      : { ...failure, got: undefined, error: undefined, advice: undefined };
    const toWhole = button({ onclick: () => void this.#console.act(whole) }, text.stepWhole);
    return stepAction(this.#console, this.#analyse, {
      subject,
      content: [...failuresView([shown]), toWhole],
    });
  }

  hint(): Action {
    return this.#checking(async (attempt) => {
      const { code } = attempt;
      if (this.#desk.puzzle()) return { content: [this.#hints.last()] };
      const analysis = await this.#analyse(code);
      if (!analysis) return { content: [danger(text.unavailable)] };
      const isStarted = code.trim() !== "" && code !== withSpaces(this.#exercise.starter);
      if (analysis.fault && isStarted && this.#isNews(analysis.fault))
        return faultReply(analysis.fault);
      const clue = isStarted && !analysis.fault && (await this.#clue(attempt));
      // What an invalid answer lacks is unknown. A starter lacks all that is asked.
      const isReadable = !(analysis.fault && isStarted);
      return clue || { content: [this.#hints.next(isReadable ? analysis : undefined)] };
    });
  }

  #checking(perform: Action["perform"]): Action {
    const { checks } = this.#exercise;
    const again = (trying: string): Subject[] => subjectsTried(trying, checks);
    return { words: text.checking, perform, again };
  }

  async #check(attempt: Attempt): Promise<Reply> {
    const { code } = attempt;
    const { checks, solution } = this.#exercise;
    const result = await this.#console.runner.check(checks, solution, attempt);
    // A hint must not wait for the same endless loop again.
    if (result.kind === "runaway") this.#checked = { code, failure: undefined };
    if (result.kind !== "checked") return this.#console.mishap(result, attempt);
    const verdict = verdictOf(result.cases);
    const [failure] = verdict.status === "failed" ? verdict.failures : [];
    [this.#checked, this.#followsCase] = [{ code, failure }, true];
    const reply = await this.#feedback.onCheck(code, result.cases);
    if (failure) return this.#explain(failure, result.mistakes, reply, attempt);
    const isSolvedPuzzle = verdict.status === "passed" && this.#desk.puzzle() !== undefined;
    const copy = isSolvedPuzzle && button({ onclick: this.#desk.copyPuzzle }, text.copyPuzzle);
    return { ...reply, content: [...reply.content, copy] };
  }

  /** Adds what may help to the verdict, just under the first failure. */
  async #explain(
    failure: Case,
    silent: readonly Mistake[],
    reply: Reply,
    attempt: Attempt,
  ): Promise<Reply> {
    const [headline, first, ...others] = reply.content;
    const subject = isEndless(failure) ? this.#subjectOf(failure) : undefined;
    const loop = subject && (await this.#console.runner.findLoop(subject, attempt));
    const mistakes = mistakesView(silent, failure.error?.mistake);
    return {
      content: [
        headline,
        first,
        loop && danger(...loopView(loop)),
        mistakes,
        this.#stepButton(failure),
        ...others,
      ],
      line: loop?.first ?? reply.line,
      lastLine: loop?.last,
    };
  }

  /** The first degree of help. It gives nothing once it has told of the failure that the answer has. */
  async #clue(attempt: Attempt): Promise<Reply | undefined> {
    if (this.#exercise.checks.length === 0) return undefined;
    const reply = this.#checked?.code === attempt.code ? undefined : await this.#check(attempt);
    const failure = this.#checked?.code === attempt.code ? this.#checked.failure : undefined;
    if (!failure) return reply && this.#isNews(attempt.code) ? reply : undefined;
    if (!this.#isNews(failure)) return undefined;
    const subject = this.#subjectOf(failure);
    const result = subject && (await this.#console.runner.step(subject, attempt));
    const trace = result?.kind === "stepped" && !result.trace.limit ? result.trace : undefined;
    const content = [...clueView(failure, trace), this.#stepButton(failure)];
    return {
      content: [hintView(text.clueTitle, content, true)],
      line: failure.error?.lines.at(-1),
    };
  }

  #isNews(fact: unknown): boolean {
    const before = this.#told;
    this.#told = JSON.stringify(fact);
    return this.#told !== before;
  }

  #stepButton(failure: Case): Child {
    const onclick = (): void => {
      this.#followsCase = true;
      void this.#console.act(this.step(""));
    };
    return this.#subjectOf(failure) && element("p", {}, button({ onclick }, text.stepCase));
  }

  #subjectOf(failure: Case): Subject | undefined {
    return subjectOf(failure, this.#exercise.checks);
  }
}
