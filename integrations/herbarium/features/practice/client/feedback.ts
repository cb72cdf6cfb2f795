import { practice as text } from "virtual:herbarium/practice";
import { hasRules } from "../../../../../src/model/exercise-rules.ts";
import type { Case } from "../../../../../src/practice/types.ts";
import { type Verdict, verdictOf } from "../../../../../src/practice/verdict.ts";
import type { Child } from "../../../ui/element.ts";
import { danger, notice } from "../../../ui/notices.ts";
import { markDone } from "../../../ui/progress/store.ts";
import type { ExerciseFile } from "../format.ts";
import { failuresView } from "./cases.ts";
import { ownImportsNote, status } from "./messages.ts";
import { nextExercise } from "./next.ts";
import { type Analyse, type Reply, syntaxReply } from "./reply.ts";
import { review } from "./review.ts";
import { failedHeadline, notRunNote, passedHeadline, unsureView } from "./verdicts.ts";

/** Turns the cases of a check and the concepts of an answer into replies. */
export class Feedback {
  readonly #exercise: ExerciseFile;
  readonly #analyse: Analyse;

  constructor(exercise: ExerciseFile, analyse: Analyse) {
    this.#exercise = exercise;
    this.#analyse = analyse;
  }

  /** With nothing to check, a run is the only occasion to tell of the rules. */
  async onRun(code: string): Promise<Child> {
    const { checks, rules } = this.#exercise;
    const analysis = checks.length === 0 && hasRules(rules) && (await this.#analyse(code));
    const breaches = analysis ? review(analysis, this.#exercise).breaches : [];
    return breaches.length > 0 && danger(...breaches);
  }

  async onCheck(code: string, cases: readonly Case[]): Promise<Reply> {
    const verdict = verdictOf(cases);
    const failures = verdict.status === "failed" ? verdict.failures : [];
    const error = failures[0]?.error;
    const syntax = error && (await syntaxReply(code, error, this.#analyse));
    if (syntax) return syntax;

    const analysis = await this.#analyse(code);
    const { breaches = [], remarks = [] } = analysis ? review(analysis, this.#exercise) : {};
    if (verdict.status === "failed" || breaches.length > 0) {
      return {
        content: [danger(failedHeadline(cases), ...breaches), ...failuresView(failures)],
        line: error?.lines.at(-1),
      };
    }
    if (!analysis && hasRules(this.#exercise.rules)) return { content: [danger(text.unreviewed)] };
    return this.#withoutFailure(verdict, remarks);
  }

  #withoutFailure(
    verdict: Exclude<Verdict, { status: "failed" }>,
    remarks: readonly Child[],
  ): Reply {
    if (verdict.status === "unchecked" || verdict.status === "unsupported") {
      const notRun = verdict.status === "unsupported" && notRunNote(verdict.notRun);
      return { content: [status(text.unchecked), notRun, ownImportsNote(this.#exercise)] };
    }
    const accept = (): Child[] => {
      markDone(this.#exercise.path, true);
      return [...remarks, nextExercise(this.#exercise)];
    };
    if (verdict.status === "unsure") return { content: unsureView(verdict, accept) };
    return { content: [notice(passedHeadline(verdict.tried), ...accept())] };
  }
}
