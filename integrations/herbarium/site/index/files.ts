import { createHash } from "node:crypto";
import { gradeCourse } from "../../../../src/course/grading/grade-course.ts";
import { indexPrograms } from "../../../../src/pipeline/index-programs.ts";
import { storeIndex } from "../../../../src/pipeline/stored-index.ts";
import { lineage } from "../../../../src/taxonomy/tree.ts";
import { derive } from "../derive.ts";
import { programsByPath } from "../programs.ts";
import { INDEX_VERSION, type ProgramsFile, type SpansFile } from "./format.ts";

/** The published programs, ready for pipelines. */
export const indexOf = derive(({ programs, syllabus: { lessons }, ownGrades }) => {
  const { index, locate } = indexPrograms(programs);
  return { index: gradeCourse({ index, lessons }, ownGrades).index, locate };
});

export const programsFile = derive((site): ProgramsFile => {
  const stored = storeIndex(indexOf(site).index);
  const titleOf = (taxon: string): string => site.describe(taxon).title;
  const ancestors = new Set(stored.taxa.flatMap(lineage));
  for (const taxon of stored.taxa) ancestors.delete(taxon);
  const content = {
    ...stored,
    titles: stored.paths.map((path) => programsByPath(site).get(path)?.title ?? path),
    taxonTitles: stored.taxa.map(titleOf),
    ancestors: [...ancestors].map((name) => [name, titleOf(name)] as const),
    lessons: site.syllabus.lessons,
  };
  const digest = createHash("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 12);
  return { version: INDEX_VERSION, digest, ...content };
});

export const spansFile = derive((site): SpansFile => {
  const { index, locate } = indexOf(site);
  const { version, digest } = programsFile(site);
  return { version, digest, spans: index.taxa.map(locate) };
});
