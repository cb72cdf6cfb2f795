import { join } from "node:path";
import type { Program } from "../../src/catalogue/types.ts";
import type { Assignment } from "../../src/course/check.ts";
import { arrivals } from "../../src/course/standing.ts";
import type { Course } from "../../src/course/types.ts";
import { type Span, uniqueSpans } from "../../src/model/tags.ts";
import { type IndexedTaxon, pick } from "../../src/pipeline/program-index.ts";
import { tariffOf, taxaBehind } from "../../src/pipeline/tariff.ts";
import type { CostStrategy } from "../../src/pipeline/types.ts";

/** A concept that an assignment uses, and that the class does not know. */
export interface Lack {
  readonly taxon: string;
  /** That of the program, or of the one that it imports and that features the taxon. */
  readonly file: string;
  /** Lines of that file. */
  readonly lines: readonly Span[];
  /** The lesson that brings it. */
  readonly lesson: number | null;
}

/** Tells where an assignment uses some of its concepts, and when they are taught. */
export function lackFinder(
  course: Course,
  programs: readonly Program[],
  directory: string,
): (assignment: Assignment, concepts: readonly IndexedTaxon[]) => Lack[] {
  const { index } = course;
  const byPath = new Map(programs.map((program) => [program.path, program]));
  const byStrategy = new Map<CostStrategy, Map<string, number>>();
  const arrivalsUnder = (strategy: CostStrategy): Map<string, number> => {
    const found = byStrategy.get(strategy) ?? arrivals(course, strategy);
    byStrategy.set(strategy, found);
    return found;
  };
  return ({ program, strategy }, concepts) =>
    concepts.flatMap((concept) => {
      const candidates = [program, ...pick(index.programs, program.importations)];
      const found = candidates.find(({ id }) => concept.programs.includes(id));
      const holder = found && byPath.get(found.path);
      if (!holder) return [];
      const taxa = taxaBehind(index, tariffOf(index, strategy), found, concept.id);
      const place = { file: join(directory, holder.path), lines: linesOf(holder, taxa) };
      return {
        taxon: concept.name,
        ...place,
        lesson: arrivalsUnder(strategy).get(concept.name) ?? null,
      };
    });
}

/** Spans count lines of the cleaned source. A teacher opens the file. */
function linesOf({ taxa, lineMap, fileLines }: Program, names: readonly string[]): Span[] {
  const inFile = (cleaned: number): number => {
    const line = lineMap[cleaned - 1] ?? lineMap.at(-1) ?? 1;
    return fileLines?.[line - 1] ?? line;
  };
  const spans = names.flatMap((name) => taxa.get(name) ?? []);
  return uniqueSpans(spans.map(([start, end]) => [inFile(start), inFile(end)]));
}
