import { allowanceOf } from "../../../../../src/course/allowance.ts";
import { buildExam, DEFAULT_EXAM_SIZE, testableConcepts } from "../../../../../src/course/exam.ts";
import { decodeExam, encodeExam, type ExamState } from "../../../site/links/course-state.ts";
import { strings } from "../../../site/runtime.ts";
import { hueOf } from "../../../site/families.ts";
import { button, element, part, setChildren } from "../../../ui/element.ts";
import { writeFragment } from "../../../ui/history.ts";
import { examView, summarise } from "./exam-view.ts";
import { connectLessons } from "../../../ui/fields/lesson-select.ts";
import { idsOf, topicOf } from "../../../ui/lookup.ts";
import { termSearch } from "./term-search.ts";
import { defineTool } from "./tool.ts";

const IDEAS_SHOWN = 8;
const BLANK: ExamState = { after: undefined, topics: [], without: [], cost: "teaching" };
const text = strings.exam;

defineTool("hb-exam", (tool) => {
  const { host, index, lessons, taxonTitles, leaving } = tool;
  const showLesson = connectLessons(host, (after) => change({ after }));
  const add = (name: string): void => change({ topics: [...new Set([...state.topics, name])] });
  const remove = (name: string): void =>
    change({ topics: state.topics.filter((other) => other !== name) });
  let state = BLANK;

  function change(changes: Partial<ExamState>): void {
    state = { ...state, ...changes };
    writeFragment(encodeExam(state));
    show();
  }

  function turnDown(without: readonly string[]): void {
    change({ without });
    part(host, "heading", HTMLElement).focus({ preventScroll: true });
  }

  /** A concept is a toggle in both lists. It keeps the focus as it goes from one to the other. */
  function chip(name: string, isChosen: boolean): HTMLElement {
    const toggle = (): void => {
      (isChosen ? remove : add)(name);
      const chips = [...host.querySelectorAll<HTMLElement>("button.hb-chip")];
      (chips.find(({ title }) => title === name) ?? host.querySelector("input"))?.focus();
    };
    const attributes = { class: "hb-chip", title: name, "aria-pressed": String(isChosen) };
    const control = button({ ...attributes, onclick: toggle }, taxonTitles.get(name) ?? name);
    return element("li", { "data-hue": hueOf(name) }, control);
  }

  function show(): void {
    const after = Math.min(state.after ?? Infinity, lessons.length);
    const topics = state.topics.map((name) => topicOf(index, name));
    const without = idsOf(index, state.without);
    const request = {
      topics,
      after,
      size: DEFAULT_EXAM_SIZE,
      without,
      ...allowanceOf(state.cost ?? "zeno"),
    };
    const exam = buildExam(tool, request);
    const ideas = testableConcepts(tool, after).filter((name) => !state.topics.includes(name));
    showLesson(after);
    setChildren(part(host, "topics", HTMLElement), ...state.topics.map((name) => chip(name, true)));
    setChildren(
      part(host, "ideas", HTMLElement),
      ...ideas.slice(0, IDEAS_SHOWN).map((name) => chip(name, false)),
    );
    part(host, "inspiration", HTMLElement).hidden = ideas.length === 0;
    part(host, "summary", HTMLElement).textContent = summarise(exam, topics.length);
    setChildren(part(host, "exam", HTMLElement), ...examView(tool, exam, state.without, turnDown));
  }

  function arrive(): void {
    // Any other fragment, such as that of the skip link, changes nothing.
    state = location.hash ? (decodeExam(location.hash) ?? state) : BLANK;
    show();
  }

  part(host, "search", HTMLElement).append(
    termSearch(tool, { label: text.add, accepts: ({ kind }) => kind === "taxon", choose: add }),
  );
  addEventListener("popstate", arrive, { signal: leaving });
  arrive();
});
