import { practice as text } from "virtual:herbarium/practice";
import { hasRules } from "../../../../../src/model/exercise-rules.ts";
import type { Case, PythonError } from "../../../../../src/practice/types.ts";
import { verdictOf } from "../../../../../src/practice/verdict.ts";
import type { Child } from "../../../ui/element.ts";
import { danger, notice, sentence } from "../../../ui/notices.ts";
import { markDone } from "../../../ui/progress/store.ts";
import type { Analysis } from "../../../ui/tagging/analyse.ts";
import { Tagger } from "../../../ui/tagging/tagger.ts";
import type { ExerciseFile } from "../format.ts";
import { failuresView } from "./cases.ts";
import { explainError, explainFault, ownImportsNote, status } from "./messages.ts";
import { nextExercise } from "./next.ts";
import { hintView, review } from "./review.ts";
import { failedHeadline, notRunNote, passedHeadline, unsureView } from "./verdicts.ts";

/** What to show under the editor, and the line to mark in it. */
export interface Reply {
  readonly content: readonly Child[];
  readonly line?: number | undefined;
}

const SYNTAX = /^(Syntax|Indentation|Tab)Error$/;
const DEFINITION = /^def /m;

/** Turns the results of Python and the concepts of an answer into replies. */
export class Feedback {
  readonly #exercise: ExerciseFile;
  readonly #tagger = new Tagger();
  readonly #hinted = new Set<string>();

  constructor(exercise: ExerciseFile) {
    this.#exercise = exercise;
  }

  async onRun(code: string, error: PythonError | undefined, hasPrinted: boolean): Promise<Reply> {
    if (error) return (await this.#syntaxReply(code, error)) ?? errorReply(error);
    const { checks, rules } = this.#exercise;
    // With nothing to check, a run is the only occasion to tell of the rules.
    const analysis = checks.length === 0 && hasRules(rules) && (await this.#analyse(code));
    const breaches = analysis ? review(analysis, this.#exercise).breaches : [];
    const silence = DEFINITION.test(code) ? text.onlyDefines : text.silent;
    const end = status(hasPrinted ? text.finished : silence);
    return { content: [end, breaches.length > 0 && danger(...breaches)] };
  }

  async onCheck(code: string, cases: readonly Case[]): Promise<Reply> {
    const verdict = verdictOf(cases);
    const failures = verdict.status === "failed" ? verdict.failures : [];
    const error = failures[0]?.error;
    const syntax = error && (await this.#syntaxReply(code, error));
    if (syntax) return syntax;

    const analysis = await this.#analyse(code);
    const { breaches = [], remarks = [] } = analysis ? review(analysis, this.#exercise) : {};
    if (verdict.status === "failed" || breaches.length > 0) {
      return {
        content: [danger(failedHeadline(cases), ...breaches), ...failuresView(failures)],
        line: error?.lines.at(-1),
      };
    }
    if (verdict.status === "unchecked" || verdict.status === "unsupported") {
      const notRun = verdict.status === "unsupported" && notRunNote(verdict.notRun);
      return { content: [status(text.unchecked), notRun, ownImportsNote(this.#exercise)] };
    }
    if (!analysis && hasRules(this.#exercise.rules)) return { content: [danger(text.unreviewed)] };
    const accept = async (): Promise<Child[]> => {
      markDone(this.#exercise.path, true);
      return [...remarks, await nextExercise()];
    };
    if (verdict.status === "unsure") return { content: unsureView(verdict, accept) };
    return { content: [notice(passedHeadline(verdict.tried), ...(await accept()))] };
  }

  /** The next key concept that the answer lacks. After the last, they come round again. */
  async onHint(code: string): Promise<Reply> {
    const analysis = await this.#analyse(code);
    if (!analysis) return { content: [danger(text.unavailable)] };
    if (analysis.fault) return faultReply(analysis.fault);
    const concept = review(analysis, this.#exercise).lacking.find(
      (it) => !this.#hinted.has(it.taxon),
    );
    if (concept) this.#hinted.add(concept.taxon);
    else this.#hinted.clear();
    return { content: [concept ? hintView(concept) : notice(sentence(text.noHint))] };
  }

  stop(): void {
    this.#tagger.stop();
  }

  async #syntaxReply(code: string, error: PythonError): Promise<Reply | undefined> {
    const analysis = SYNTAX.test(error.type) ? await this.#analyse(code) : undefined;
    return analysis?.fault && faultReply(analysis.fault);
  }

  async #analyse(code: string): Promise<Analysis | undefined> {
    const outcome = await this.#tagger.tag(code, "answer");
    return outcome?.kind === "analysis" ? outcome.analysis : undefined;
  }
}

function errorReply(error: PythonError): Reply {
  return { content: [danger(...explainError(error))], line: error.lines.at(-1) };
}

function faultReply(fault: NonNullable<Analysis["fault"]>): Reply {
  return { content: [danger(...explainFault(fault))], line: fault.line };
}
