/** The words for the verdict on an answer. */
import { practice as text } from "virtual:herbarium/practice";
import type { Case } from "../../../../../src/practice/types.ts";
import type { Tried, Verdict } from "../../../../../src/practice/verdict.ts";
import { t } from "../../../site/runtime.ts";
import { button, type Child, element } from "../../../ui/element.ts";
import { notice, sentence } from "../../../ui/notices.ts";
import { failuresView } from "./cases.ts";

/** A tally tells of the teacher's own cases. Of invented ones, only the simplest failure is kept. */
export function failedHeadline(cases: readonly Case[]): HTMLElement {
  const own = cases.filter(({ kind }) => ["test", "assert", "sample", "doctest"].includes(kind));
  const passed = own.filter(({ status }) => status === "passed").length;
  const hasTally = own.length > 1 && passed < own.length;
  return headline(text.failed, hasTally && t(text.tally, { passed, count: own.length }));
}

export function passedHeadline(tried: Tried): HTMLElement {
  return headline(text.passed, ...triedWords(tried), text.marked);
}

/** Both runs, and a button with which the student decides. `accept` gives what replaces it. */
export function unsureView(
  { tried, differences, notRun }: Verdict & { status: "unsure" },
  accept: () => readonly Child[],
): Child[] {
  const decision = element("div", {});
  const decide = (): void => {
    const done = notice(sentence(text.marked), ...accept());
    done.tabIndex = -1;
    decision.replaceWith(done);
    done.focus();
  };
  decision.append(button({ onclick: decide }, text.acceptOwn));
  return [
    notice(
      headline(text.unsure, ...triedWords(tried), differences.length > 0 && text.differs),
      notRunNote(notRun),
    ),
    ...failuresView(differences),
    decision,
  ];
}

export function notRunNote(notRun: readonly Case[]): Child {
  return notRun.length > 0 && sentence(t(text.notRun, { count: notRun.length }));
}

function triedWords({ tests, examples, inputs, outputs }: Tried): (string | false)[] {
  return [
    tests > 0 && t(text.passesTests, { count: tests }),
    examples > 0 && t(text.matchesExamples, { count: examples }),
    inputs > 0 && t(text.rightOnInputs, { count: inputs }),
    outputs > 0 && examples === 0 && text.matchesOutput,
  ];
}

function headline(verdict: string, ...sentences: readonly (string | false)[]): HTMLElement {
  return element("p", {}, element("strong", {}, verdict), ...sentences.map((it) => it && ` ${it}`));
}
