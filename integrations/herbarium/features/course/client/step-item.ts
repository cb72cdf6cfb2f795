import type { Step } from "../../../../../src/course/types.ts";
import type { IndexedProgram } from "../../../../../src/pipeline/program-index.ts";
import { CONCEPTS_SHOWN, noveltyWords } from "../words.ts";
import { strings, t, urls } from "../../../site/runtime.ts";
import { type Child, element } from "../../../ui/element.ts";
import { levelWords } from "../../../ui/pipeline-words.ts";
import { taxonChip } from "../../../ui/taxon-chip.ts";
import type { LoadedIndex } from "../../../ui/load-index.ts";

interface Details {
  /** What goes to the right of the title. */
  readonly aside?: Child;
  readonly taxa?: readonly string[];
  /** For a teacher. To a student, the path of a solution is no name for its exercise. */
  readonly showsPath?: boolean;
}

/** An item of a list of class `hb-steps`. */
export function programItem(
  loaded: LoadedIndex,
  { id, path, sloc }: IndexedProgram,
  { aside, taxa = [], showsPath = false }: Details = {},
): HTMLElement {
  const lines = element("span", {}, t(strings.common.lines, { count: sloc }));
  const level = levelWords(loaded.index, id);
  return element(
    "li",
    { "data-program": path },
    element("a", { href: urls.program(path) }, loaded.titles[id] ?? path),
    aside,
    element(
      "div",
      { class: "hb-facts" },
      showsPath && element("code", {}, path),
      level && element("span", {}, level),
      lines,
    ),
    ...chips(loaded, taxa),
  );
}

/** A program with the concepts that it would bring. */
export function stepItem(loaded: LoadedIndex, step: Step): HTMLElement {
  const taxa = step.missing.map(({ name }) => name);
  const tone = step.untaught.length === 0 ? "hb-badge hb-free" : "hb-badge";
  const words = step.program.valid ? noveltyWords(step) : strings.common.invalid;
  return programItem(loaded, step.program, {
    aside: element("span", { class: tone }, words),
    taxa,
  });
}

function chips(loaded: LoadedIndex, taxa: readonly string[]): Child[] {
  const list = (names: readonly string[]): HTMLElement =>
    element("ul", { class: "hb-chips" }, ...names.map((name) => taxonChip(loaded, name)));
  if (taxa.length <= CONCEPTS_SHOWN + 1) return [taxa.length > 0 && list(taxa)];
  const rest = taxa.slice(CONCEPTS_SHOWN);
  const summary = element("summary", {}, t(strings.course.moreConcepts, { count: rest.length }));
  return [list(taxa.slice(0, CONCEPTS_SHOWN)), element("details", {}, summary, list(rest))];
}
