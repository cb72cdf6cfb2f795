import type { Exam, Gap, Question } from "../../../../../src/course/exam.ts";
import { patternOf } from "../../../../../src/pipeline/names.ts";
import { explorerLink } from "../../../site/links/explorer.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, type Child, element } from "../../../ui/element.ts";
import type { LoadedIndex } from "../../../ui/load-index.ts";
import { programItem, stepItem } from "./step-item.ts";

const text = strings.exam;

export function summarise({ questions, gaps }: Exam, total: number): string {
  if (total === 0) return text.noTopic;
  return t(text.summary, { count: questions.length, covered: total - gaps.length, total });
}

/** `turnDown` is given the new list of the programs that the teacher does not want. */
export function examView(
  loaded: LoadedIndex,
  { questions, gaps }: Exam,
  without: readonly string[],
  turnDown: (paths: readonly string[]) => void,
): Child[] {
  function questionItem({ program, covers }: Question): HTMLElement {
    const label = t(text.replaceLabel, { title: loaded.titles[program.id] ?? program.path });
    const replace = (): void => turnDown([...without, program.path]);
    const aside = button({ "aria-label": label, onclick: replace }, text.replace);
    return programItem(loaded, program, { aside, taxa: covers, showsPath: true });
  }

  const chosen = questions.map(({ program }) => program.path);
  const href = explorerLink([{ operation: "include", data: chosen.map(patternOf) }], { chosen });
  const restore = t(text.restore, { count: without.length });
  return [
    element("ul", { class: "hb-rows hb-steps" }, ...questions.map(questionItem)),
    element(
      "div",
      { class: "hb-actions" },
      chosen.length > 0 && element("a", { class: "hb-button hb-primary", href }, text.worksheet),
      without.length > 0 && button({ onclick: () => turnDown([]) }, restore),
    ),
    gaps.length > 0 &&
      element(
        "section",
        { class: "hb-gaps" },
        element("h2", {}, text.gaps),
        ...gaps.flatMap((gap) => gapView(loaded, gap)),
      ),
  ];
}

function gapView(loaded: LoadedIndex, gap: Gap): Child[] {
  return [
    element("h3", {}, loaded.taxonTitles.get(gap.topic) ?? gap.topic),
    element("p", { class: "hb-help" }, reasonWords(gap)),
    gap.reason === "out of reach" &&
      element("ul", { class: "hb-rows hb-steps" }, stepItem(loaded, gap.nearest)),
  ];
}

function reasonWords(gap: Gap): string {
  switch (gap.reason) {
    case "unused":
    case "seen":
      return text[gap.reason];
    case "no room":
      return text.noRoom;
    case "out of reach":
      return text.outOfReach;
    case "untaught":
      return gap.lesson === undefined ? text.never : t(text.later, { number: gap.lesson });
  }
}
