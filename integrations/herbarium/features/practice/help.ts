/** What the page offers a student who is stuck. It is made of what the gate has let through. */
import type { Program } from "../../../../src/catalogue/types.ts";
import { piecesOf, type Piece } from "../../../../src/practice/pieces.ts";
import { type ConceptPlaces, makePuzzle, type Puzzle } from "../../../../src/practice/puzzle.ts";
import { withoutSessions } from "../../../../src/practice/without-sessions.ts";
import { createGrader } from "../../../../src/taxonomy/grader.ts";
import { isWithin, lineage } from "../../../../src/taxonomy/tree.ts";
import { derive, memoise } from "../../site/derive.ts";
import { ratings } from "../../site/ratings.ts";
import { writtenSpans } from "../../site/spans.ts";
import type { Site } from "../../site/types.ts";
import type { KeyConcept } from "./format.ts";

/** Of the forms of one key concept. */
const MOST_FORMS = 2;

const graders = derive((site) => createGrader(site.ownGrades));

/** The key concepts, each in the precise forms that the solution has: `%`, and not arithmetic. */
export function preciseConcepts(site: Site, program: Program): KeyConcept[] {
  const position = (taxon: string): number => graders(site)(taxon).position ?? Number.MAX_VALUE;
  // A loop is a better first hint than the pattern that is built with it.
  const keys = ratings(site)(program).keyConcepts.toSorted((a, b) => position(a) - position(b));
  const taxa = new Set(keys.flatMap((key) => formsOf(site, program, key)));
  return Array.from(taxa, (taxon) => ({ taxon, ...site.describe(taxon) }));
}

/** The latest taught first. A taxon whose description quotes no code gives way to what it describes. */
function formsOf(site: Site, program: Program, key: string): string[] {
  const isToWrite = (taxon: string): boolean =>
    site.describe(taxon).text.includes("`") || graders(site)(taxon).weight !== "description";
  const forms = [...program.taxa.keys()]
    .map((taxon) => lineage(taxon).findLast(isToWrite) ?? taxon)
    .filter((taxon) => isWithin(taxon, key));
  return forms.length > 0 ? latestFirst(site, [...new Set(forms)]).slice(0, MOST_FORMS) : [key];
}

function latestFirst(site: Site, taxa: readonly string[]): string[] {
  const position = (taxon: string): number => graders(site)(taxon).position ?? 0;
  return taxa.toSorted((a, b) => position(b) - position(a));
}

/** `puzzles(site)(program)` gives nothing where the solution is held back, even in part. */
export const puzzles = derive((site) =>
  memoise((program: Program): Puzzle | undefined => {
    const { code, starter = "", fault, publication } = withoutSessions(program);
    if (code === "" || fault || publication !== "all") return undefined;
    const cut = (text: string): Piece[] => piecesOf(text, text === "" ? [] : site.highlight(text));
    const forms = latestFirst(site, ratings(site)(program).keyConcepts).flatMap((key) => [
      ...formsOf(site, program, key),
      key,
    ]);
    return makePuzzle(
      cut(code),
      cut(starter),
      forms.map((taxon) => placesOf(site, program, taxon)),
    );
  }),
);

/** What stands for a concept is a word of its name, or code that its description quotes. */
function placesOf(site: Site, { taxa, lineMap }: Program, taxon: string): ConceptPlaces {
  const spans = [...taxa].flatMap(([name, own]) => (isWithin(name, taxon) ? own : []));
  const quoted = site.describe(taxon).text.match(/`[^`]+`/g) ?? [];
  return {
    lines: writtenSpans(spans, lineMap).map(([first]) => first),
    words: [
      ...taxon.split("/").reverse(),
      ...(quoted.join("").match(/\w+|[-+*/%<>=!&|^]+/g) ?? []),
    ],
  };
}
