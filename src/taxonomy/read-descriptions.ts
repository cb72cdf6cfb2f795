import { z } from "zod";
import { entriesOf, readYaml } from "../model/yaml.ts";
import { LEVELS } from "./levels.ts";
import type { Description } from "./types.ts";
import { type OwnGrade, WEIGHTS } from "./weights.ts";

const text = z.string().transform((written) => written.trimEnd());

const descriptionSchema = z.preprocess(
  (value) => (typeof value === "object" ? value : { text: value }),
  z.strictObject({
    title: text.default(""),
    text: text.default(""),
    example: text.optional(),
    weight: z.enum(WEIGHTS).optional(),
    level: z.enum(LEVELS).optional(),
  }),
);

const LAYOUT =
  'Write each taxon, a colon, then its "title:", "text:" and "example:" indented below.';

/**
 * Reads a teacher's `descriptions.yaml`: for each taxon, a text, or any of a title, a text, an
 * example, a weight and a level. Words that are not given are left empty, for the describer.
 */
export function readDescriptions(
  file: string,
  source: string,
): Map<string, Description & OwnGrade> {
  const yaml = readYaml(file, source);
  if (!entriesOf(yaml.data ?? {})) {
    yaml.fail([], "the descriptions are not listed by taxon", LAYOUT);
  }
  const written = yaml.parse(z.record(z.string(), descriptionSchema), {
    unknown: (key) => `unknown field "${key}"`,
  });
  const descriptions = new Map<string, Description & OwnGrade>();
  for (const [taxon, { title, text, example, ...grade }] of Object.entries(written)) {
    if (!title && !text && !grade.weight && !grade.level)
      yaml.fail([taxon], `"${taxon}" has neither title nor text`, LAYOUT);
    descriptions.set(taxon, { title, text, example: example || undefined, ...grade });
  }
  return descriptions;
}
