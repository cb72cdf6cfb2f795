import { practice as text } from "virtual:herbarium/practice";
import { isWithin } from "../../../../../../src/taxonomy/tree.ts";
import { strings, t } from "../../../../site/runtime.ts";
import { button, type Child, element } from "../../../../ui/element.ts";
import { sentence } from "../../../../ui/notices.ts";
import type { Analysis } from "../../../../ui/tagging/analyse.ts";
import type { ExerciseFile, KeyConcept } from "../../format.ts";
import { tip } from "../explanations.ts";
import { solutionFolds } from "../page.ts";

const MOST_CONCEPTS = 3;

/** The degrees of help that follow what a failing case tells. Each press gives the next. */
export class Hints {
  readonly #exercise: ExerciseFile;
  readonly #openPuzzle: () => void;
  readonly #told = new Set<string>();
  #hasOfferedPuzzle = false;

  constructor(exercise: ExerciseFile, openPuzzle: () => void) {
    this.#exercise = exercise;
    this.#openPuzzle = openPuzzle;
  }

  /** `analysis` is that of the answer. Without it, no concept is named. */
  next(analysis: Analysis | undefined): HTMLElement {
    const concept = analysis && this.#nextConcept(analysis);
    if (concept) {
      this.#told.add(concept.taxon);
      return this.#conceptView(concept);
    }
    if (this.#exercise.puzzle && !this.#hasOfferedPuzzle) {
      this.#hasOfferedPuzzle = true;
      return hintView(
        text.puzzleHint,
        [sentence(text.puzzleOffer), button({ onclick: this.#openPuzzle }, text.openPuzzle)],
        true,
      );
    }
    return this.last();
  }

  /** After this one, they come round again. */
  last(): HTMLElement {
    this.#told.clear();
    this.#hasOfferedPuzzle = false;
    if (this.#exercise.solution === "")
      return hintView(text.noHintTitle, [sentence(text.noSolution)], false);
    return hintView(
      text.solutionHint,
      [
        sentence(text.solutionOffer),
        button({ onclick: showSolution }, strings.program.showSolution),
      ],
      false,
    );
  }

  #nextConcept({ families }: Analysis): KeyConcept | undefined {
    const found = families.flatMap(({ taxa }) => taxa.map(({ name }) => name));
    const isLacking = ({ taxon }: KeyConcept): boolean =>
      !found.some((it) => isWithin(it, taxon) || isSameMethod(it, taxon));
    const untold = this.#exercise.hints.filter(({ taxon }) => !this.#told.has(taxon));
    return this.#told.size < MOST_CONCEPTS ? untold.find(isLacking) : undefined;
  }

  #conceptView({ title, text: words, example }: KeyConcept): HTMLElement {
    const code =
      example !== undefined && element("pre", { class: "hb-code", tabindex: 0 }, example.trimEnd());
    return hintView(
      t(text.hintTitle, { concept: title }),
      [sentence(words), code],
      this.#exercise.solution !== "",
    );
  }
}

export function hintView(title: string, content: readonly Child[], hasMore: boolean): HTMLElement {
  const more = hasMore && element("small", {}, t(text.moreHelp, { hint: text.hint }));
  return tip(element("h3", {}, title), ...content, more);
}

/** The type of an object may be known in the solution, and not in an answer. */
function isSameMethod(...taxa: readonly string[]): boolean {
  const [first, second] = taxa.map((it) => /^call\/subroutine\/method\/.*\/(\w+)$/.exec(it)?.[1]);
  return first !== undefined && first === second;
}

function showSolution(): void {
  for (const fold of solutionFolds()) fold.open = true;
  const listing = document.querySelector("hb-program .hb-listing:has([id])");
  (listing?.closest("details") ?? listing)?.scrollIntoView({ block: "start" });
  listing?.closest("details")?.querySelector("summary")?.focus({ preventScroll: true });
}
