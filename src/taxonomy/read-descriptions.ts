import { z } from "zod";
import { entriesOf, readYaml } from "../model/yaml.ts";
import type { Description } from "./types.ts";

const text = z.string().transform((written) => written.trimEnd());

const descriptionSchema = z.preprocess(
  (value) => (typeof value === "object" ? value : { text: value }),
  z.strictObject({ title: text.default(""), text: text.default(""), example: text.optional() }),
);

const LAYOUT =
  'Write each taxon, a colon, then its "title:", "text:" and "example:" indented below.';

/**
 * Reads a teacher's `descriptions.yaml`: for each taxon, a text, or a title, a text and an example.
 * What is not given is left empty, for the describer to fill in.
 */
export function readDescriptions(file: string, source: string): Map<string, Description> {
  const yaml = readYaml(file, source);
  if (!entriesOf(yaml.data ?? {})) {
    yaml.fail([], "the descriptions are not listed by taxon", LAYOUT);
  }
  const written = yaml.parse(z.record(z.string(), descriptionSchema), {
    unknown: (key) => `unknown field "${key}"`,
  });
  const descriptions = new Map<string, Description>();
  for (const [taxon, { title, text, example }] of Object.entries(written)) {
    if (!title && !text) yaml.fail([taxon], `"${taxon}" has neither title nor text`, LAYOUT);
    descriptions.set(taxon, { title, text, example: example || undefined });
  }
  return descriptions;
}
