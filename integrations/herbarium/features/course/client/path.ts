import { pathToward } from "../../../../../src/course/path/toward.ts";
import { standingAfter } from "../../../../../src/course/standing.ts";
import { isWithinReach } from "../../../../../src/course/steps.ts";
import type { Step } from "../../../../../src/course/types.ts";
import { type IndexedProgram, pick } from "../../../../../src/pipeline/program-index.ts";
import { decodeCost, decodeTarget, encodeTarget } from "../../../site/links/course-state.ts";
import { strings, t } from "../../../site/runtime.ts";
import { part } from "../../../ui/element.ts";
import { writeFragment } from "../../../ui/history.ts";
import { connectLessons } from "../../../ui/fields/lesson-select.ts";
import { idsOf, topicOf } from "../../../ui/lookup.ts";
import { stepItem } from "./step-item.ts";
import { loadProgress, saveProgress, watchProgress } from "../../../ui/progress/store.ts";
import { termSearch } from "./term-search.ts";
import { redraw, withTick } from "./tick.ts";
import { defineTool, type Tool } from "./tool.ts";

const text = strings.progress;

defineTool("hb-path", (tool) => {
  const { host, index, leaving } = tool;
  const showLesson = connectLessons(host, (after) => saveProgress({ ...loadProgress(), after }));
  let link = "";

  function show(): void {
    // An address that names no target, such as that of the skip link, changes nothing.
    if (decodeTarget(location.hash) !== undefined) link = location.hash;
    const target = decodeTarget(link);
    // Without its weights and levels, an index counts in `zeno`.
    const priced = decodeCost(link) ? index : { ...index, grading: undefined };
    const { after, done } = loadProgress();
    const standing = standingAfter(tool, after, idsOf(index, done));
    const steps = target === undefined ? [] : pathToward(priced, standing, goalsOf(tool, target));
    const items = steps.map((step) => withTick(stepItem(tool, step), done));
    showLesson(after);
    part(host, "summary", HTMLElement).textContent = summarise(tool, target, steps);
    redraw(part(host, "steps", HTMLElement), items);
  }

  const search = termSearch(tool, {
    label: text.goal,
    placeholder: text.chooseGoal,
    accepts: ({ programs }) => pick(index.programs, programs[0] ?? []).some(({ valid }) => valid),
    choose(name) {
      writeFragment(encodeTarget(name));
      show();
    },
  });
  part(host, "search", HTMLElement).append(search);
  addEventListener("popstate", show, { signal: leaving });
  watchProgress(show, leaving);
  show();
});

function goalsOf({ index }: Tool, target: string): IndexedProgram[] {
  const holders = topicOf(index, target).taxa.flatMap(({ programs }) => programs);
  return pick(index.programs, new Set([...idsOf(index, [target]), ...holders]));
}

function summarise(tool: Tool, target: string | undefined, steps: readonly Step[]): string {
  if (target === undefined) return text.noGoal;
  const goal = steps.at(-1);
  if (!goal) return text.unknownGoal;
  const title = tool.taxonTitles.get(target) ?? tool.titles[goal.program.id] ?? target;
  const isReady = steps.length === 1 && isWithinReach(goal);
  return t(isReady ? text.ready : text.steps, { count: steps.length, title });
}
