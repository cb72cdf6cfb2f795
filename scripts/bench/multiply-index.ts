import { readFileSync } from "node:fs";
import { join } from "node:path";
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
  const size = programs.paths.length;
  const repeat = <Item>(make: (copy: number) => readonly Item[]): Item[] =>
    Array.from({ length: copies }, (_, copy) => make(copy)).flat();

  const morePrograms: ProgramsFile = {
    ...programs,
    paths: repeat((copy) => programs.paths.map((path) => `copy_${copy}/${path}`)),
    titles: repeat(() => programs.titles),
    sloc: repeat(() => programs.sloc),
    importations: repeat((copy) =>
      programs.importations.map((ids) => ids.map((id) => id + copy * size)),
    ),
    postings: programs.postings.map((steps) => {
      const [first = 0] = steps;
      const last = steps.reduce((a, b) => a + b, 0);
      return repeat((copy) => (copy === 0 ? steps : steps.with(0, size - last + first)));
    }),
  };
  const moreSpans: SpansFile = {
    ...spans,
    spans: spans.spans.map(([counts, steps, lengths]) => [
      repeat(() => counts),
      repeat(() => steps),
      repeat(() => lengths),
    ]),
  };
  return new Map([
    [PROGRAMS_FILE, JSON.stringify(morePrograms)],
    [SPANS_FILE, JSON.stringify(moreSpans)],
  ]);
}
