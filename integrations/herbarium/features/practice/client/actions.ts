/** Run and Step, which an exercise and the playground both offer. */
import { practice as text } from "virtual:herbarium/practice";
import type { Subject } from "../../../../../src/practice/trace.ts";
import { t } from "../../../site/runtime.ts";
import type { Child } from "../../../ui/element.ts";
import { sentence } from "../../../ui/notices.ts";
import type { Tagger } from "../../../ui/tagging/tagger.ts";
import type { Action, Console } from "./console.ts";
import { filesView, loopView, mistakesView, tip } from "./explanations.ts";
import { status } from "./messages.ts";
import { type Analyse, errorReply, type Reply } from "./reply.ts";

const DEFINITION = /^def /m;

export function analyserOf(tagger: Tagger): Analyse {
  return async (code) => {
    const outcome = await tagger.tag(code, "answer");
    return outcome?.kind === "analysis" ? outcome.analysis : undefined;
  };
}

/** `remark` may have a word to add about a program that has run to its end. */
export function runAction(
  console: Console,
  analyse: Analyse,
  words: string,
  remark?: (code: string) => Promise<Child>,
): Action {
  const { runner, terminal } = console;
  return {
    words: text.running,
    again: () => [{ kind: "replay", replay: runner.lastRun }],
    async perform(attempt) {
      const { code } = attempt;
      const result = await runner.run("run", words, terminal, attempt);
      if (result.kind !== "ran") return console.mishap(result, attempt);
      const { error, mistakes, files } = result;
      if (error?.type === "Flood") return console.endless(text.flood, attempt);
      const silence = DEFINITION.test(code) ? text.onlyDefines : text.silent;
      const end = status(terminal.isEmpty && files.length === 0 ? silence : text.finished);
      const reply = error
        ? await errorReply(code, error, analyse)
        : { content: [end, await remark?.(code)] };
      return {
        ...reply,
        content: [...reply.content, mistakesView(mistakes, error?.mistake), filesView(files)],
      };
    },
  };
}

/** A case to step through, in the place of a run at the console. */
export interface SteppedCase {
  readonly subject: Subject;
  /** What stays in view under the stepper. */
  readonly content: readonly Child[];
}

/** `given` is a case, or else the arguments of the program. */
export function stepAction(
  console: Console,
  analyse: Analyse,
  given: SteppedCase | string,
): Action {
  const { runner, terminal } = console;
  const isLive = typeof given === "string";
  return {
    words: text.running,
    again: () => [isLive ? { kind: "replay", replay: runner.lastRun } : given.subject],
    async perform(attempt): Promise<Reply> {
      const [{ Stepper }, result] = await Promise.all([
        import("./stepper/stepper.ts"),
        isLive ? runner.run("step", given, terminal, attempt) : runner.step(given.subject, attempt),
      ]);
      if (result.kind !== "stepped") return console.mishap(result, attempt);
      const { trace } = result;
      const below = isLive ? [] : given.content;
      if (trace.moments.length === 0) {
        if (trace.error) return errorReply(attempt.code, trace.error, analyse);
        return { content: [status(isLive ? text.noSteps : text.caseHasNoSteps), ...below] };
      }
      if (!attempt.signal.aborted) terminal.clear();
      const { limit, loop, moments } = trace;
      const words = t(limit === "steps" ? text.tooManySteps : text.tooLarge, {
        count: moments.length,
      });
      const cut = limit && tip(sentence(words), ...(loop ? loopView(loop) : []));
      return { content: [cut, ...below], stepper: new Stepper(trace, analyse(attempt.code)) };
    },
  };
}
