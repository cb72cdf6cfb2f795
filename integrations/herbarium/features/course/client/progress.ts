import { suggestNext } from "../../../../../src/course/next.ts";
import { isExercise } from "../../../../../src/course/steps.ts";
import type { Step } from "../../../../../src/course/types.ts";
import { pick } from "../../../../../src/pipeline/program-index.ts";
import type { Progress } from "../../../ui/progress/format.ts";
import { strings, t } from "../../../site/runtime.ts";
import { element, part } from "../../../ui/element.ts";
import { connectLessons } from "../../../ui/fields/lesson-select.ts";
import { idsOf } from "../../../ui/lookup.ts";
import { programItem, stepItem } from "./step-item.ts";
import { formerPaths } from "../../../ui/progress/former-paths.ts";
import { loadProgress, saveProgress, watchProgress } from "../../../ui/progress/store.ts";
import { redraw, withTick } from "./tick.ts";
import { defineTool, type Tool } from "./tool.ts";
import { connectTransfer } from "./transfer.ts";

const SUGGESTIONS_SHOWN = 5;
const text = strings.progress;

defineTool("hb-progress", (tool) => {
  const { host, index, leaving } = tool;
  const showLesson = connectLessons(host, (after) => saveProgress({ ...loadProgress(), after }));
  const exercises = index.programs.filter((program) => isExercise(index, program));

  function show(): void {
    const progress = loadProgress();
    const done = new Set(idsOf(index, progress.done));
    const count = exercises.filter(({ id }) => done.has(id)).length;
    const total = exercises.length;
    showLesson(progress.after);
    part(host, "count", HTMLElement).textContent = t(text.count, { count, total });
    Object.assign(part(host, "meter", HTMLProgressElement), { max: total, value: count });
    const finished = count === total ? [element("p", { class: "hb-notice" }, text.finished)] : [];
    redraw(part(host, "lists", HTMLElement), [...finished, ...sections(tool, progress)]);
  }

  connectTransfer(tool);
  watchProgress(show, leaving);
  show();
});

function sections(tool: Tool, { after, done }: Progress): HTMLElement[] {
  const ids = idsOf(tool.index, done);
  const { homework, practice, discovery } = suggestNext(tool, after, ids);
  const first = (steps: readonly Step[]): HTMLElement[] =>
    steps.slice(0, SUGGESTIONS_SHOWN).map((step) => stepItem(tool, step));
  const latestFirst = pick(tool.index.programs, ids.toReversed());
  const former = new Map(latestFirst.map((program) => [program.path, formerPaths(program)]));
  const lists = [
    { title: text.homework, items: first(homework) },
    { title: text.practice, items: first(practice) },
    { title: text.discovery, items: first(discovery) },
    { title: text.done, items: latestFirst.map((program) => programItem(tool, program)) },
  ];
  return lists
    .filter(({ items }) => items.length > 0)
    .map(({ title, items }) => {
      const ticked = items.map((item) =>
        withTick(item, done, former.get(item.dataset.program ?? "")),
      );
      const list = element("ul", { class: "hb-rows hb-steps" }, ...ticked);
      return element("section", {}, element("h2", {}, title), list);
    });
}
