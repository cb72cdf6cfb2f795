import type { Step } from "../../../../../src/pipeline/run.ts";
import type { Selection } from "../../../../../src/pipeline/selection.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";

const text = strings.explorer;

/** What a command did to the programs that `reached` it. */
export interface Effect {
  readonly step: Step;
  readonly reached: Selection;
}

/** One line for the concepts that a command imparts or hides, and one for its programs. */
export function tally(
  { step, reached }: Effect,
  listPrograms: (ids: readonly number[]) => void,
): HTMLElement[] {
  const isHiding = step.command.operation === "hide";
  const ids = among(step.rejected, reached);
  const left = among(reached).length - ids.length;
  const words = t(isHiding ? text.hidden : text.removed, { count: ids.length });
  const programs = element(
    "p",
    { class: "hb-tally", style: `--hb-share:${left / Math.max(1, reached.length)}` },
    ids.length > 0
      ? button({ class: "hb-text-button", onclick: () => listPrograms(ids) }, words)
      : element("span", {}, words),
    element("span", {}, t(text.remaining, { count: left })),
  );
  if (step.taxa === 0) return [programs];
  const message = isHiding ? text.hiddenConcepts : text.knownConcepts;
  const concepts = element("p", { class: "hb-concept-tally" }, t(message, { count: step.taxa }));
  return ids.length > 0 ? [concepts, programs] : [concepts];
}

/** The members of a selection that are also in another, if one is given. */
export function among(selection: Selection, other: Selection = selection): number[] {
  const ids: number[] = [];
  for (let id = 0; id < selection.length; id++) if (selection[id] && other[id]) ids.push(id);
  return ids;
}
