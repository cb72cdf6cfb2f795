import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  CATALOGUE_FILE,
  type CatalogueFile,
} from "../../integrations/herbarium/features/catalogue/format.ts";
import {
  PROGRAMS_FILE,
  type ProgramsFile,
  SPANS_FILE,
  type SpansFile,
} from "../../integrations/herbarium/site/index/format.ts";

/** By path, the files of a site's index as they would be if each program had several copies. */
export function multiplyIndex(dist: string, copies: number): Map<string, string> {
  const read = (path: string): unknown => JSON.parse(readFileSync(join(dist, path), "utf8"));
  const programs = read(PROGRAMS_FILE) as ProgramsFile;
  const spans = read(SPANS_FILE) as SpansFile;
  const catalogue = read(CATALOGUE_FILE) as CatalogueFile;
  const size = programs.paths.length;
  const repeat = <Item>(make: (copy: number) => readonly Item[]): Item[] =>
    Array.from({ length: copies }, (_, copy) => make(copy)).flat();
  const repeatPostings = (steps: readonly number[]): number[] => {
    const [first] = steps;
    if (first === undefined) return [];
    const last = steps.reduce((a, b) => a + b, 0);
    return repeat((copy) => (copy === 0 ? steps : steps.with(0, size - last + first)));
  };

  const morePrograms: ProgramsFile = {
    ...programs,
    paths: repeat((copy) => programs.paths.map((path) => `copy_${copy}/${path}`)),
    titles: repeat(() => programs.titles),
    sloc: repeat(() => programs.sloc),
    levels: repeat(() => programs.levels ?? []),
    positions: repeat(() => programs.positions ?? []),
    keyConcepts: repeat(() => programs.keyConcepts ?? []),
    importations: repeat((copy) =>
      programs.importations.map((ids) => ids.map((id) => id + copy * size)),
    ),
    postings: programs.postings.map(repeatPostings),
  };
  const moreSpans: SpansFile = {
    ...spans,
    spans: spans.spans.map(([counts, steps, lengths]) => [
      repeat(() => counts),
      repeat(() => steps),
      repeat(() => lengths),
    ]),
  };
  const moreCatalogue: CatalogueFile = {
    ...catalogue,
    programs: repeat((copy) =>
      catalogue.programs.map(([path, ...texts]) => [`copy_${copy}/${path}`, ...texts]),
    ),
    sloc: morePrograms.sloc,
    importations: morePrograms.importations,
    postings: catalogue.postings.map(repeatPostings),
    order: repeat((copy) => catalogue.order.map((id) => id + copy * size)),
    positions: repeat(() => catalogue.positions),
    keyConcepts: repeat(() => catalogue.keyConcepts),
    badges: repeat(() => catalogue.badges),
    folders: repeat(() => catalogue.folders),
    lessons: repeat(() => catalogue.lessons),
  };
  return new Map([
    [CATALOGUE_FILE, JSON.stringify(moreCatalogue)],
    [PROGRAMS_FILE, JSON.stringify(morePrograms)],
    [SPANS_FILE, JSON.stringify(moreSpans)],
  ]);
}
