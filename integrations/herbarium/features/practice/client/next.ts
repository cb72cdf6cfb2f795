import { practice as text } from "virtual:herbarium/practice";
import { suggestNext } from "../../../../../src/course/next.ts";
import { urls } from "../../../site/runtime.ts";
import { element } from "../../../ui/element.ts";
import { loadIndex } from "../../../ui/load-index.ts";
import { idsOf } from "../../../ui/lookup.ts";
import { sentence } from "../../../ui/notices.ts";
import { loadProgress } from "../../../ui/progress/store.ts";

/** A link to the first exercise that the page of progress would suggest. */
export async function nextExercise(): Promise<HTMLElement | undefined> {
  const course = await loadIndex().catch(() => undefined);
  if (!course) return undefined;
  const { after, done } = loadProgress();
  const { homework, practice, discovery } = suggestNext(course, after, idsOf(course.index, done));
  const [step] = [...homework, ...practice, ...discovery];
  if (!step) return undefined;
  const { id, path } = step.program;
  return sentence(text.next, " ", element("a", { href: urls.program(path) }, course.titles[id]));
}
