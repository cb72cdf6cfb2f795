import { preambleOf } from "../../../../src/course/standing.ts";
import type { Pipeline } from "../../../../src/pipeline/types.ts";
import type { ExplorerState } from "../../site/links/explorer-state.ts";
import { strings, t } from "../../site/runtime.ts";
import { part } from "../element.ts";
import type { LoadedIndex } from "../load-index.ts";
import { connectLessons } from "./lesson-select.ts";
import { idsOf } from "../lookup.ts";
import { loadProgress } from "../progress/store.ts";

interface StartingPoint {
  readonly show: (state: ExplorerState) => void;
  readonly preamble: (state: ExplorerState) => Pipeline;
}

/** Lets the explorer start after a lesson, and from what its visitor has done. */
export function connectStartingPoint(
  host: HTMLElement,
  loaded: LoadedIndex,
  change: (changes: Partial<ExplorerState>) => void,
): StartingPoint {
  const showLesson = connectLessons(host, (after) => change({ after }));
  const box = part(host, "done", HTMLInputElement);
  const doneIds = (): number[] => idsOf(loaded.index, loadProgress().done);
  box.addEventListener("change", () => change({ done: box.checked }));
  return {
    show({ after, done }) {
      const count = doneIds().length;
      showLesson(after);
      box.checked = done;
      part(host, "own", HTMLElement).hidden = count === 0;
      part(host, "done-label", HTMLElement).textContent = t(strings.progress.imparted, { count });
    },
    preamble: ({ after, done }) => preambleOf(loaded, after, done ? doneIds() : []),
  };
}
