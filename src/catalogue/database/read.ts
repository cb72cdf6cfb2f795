import { compareNames, type Span } from "../../model/tags.ts";
import type { TaggedProgram } from "../../pipeline/types.ts";
import { HerbariumError } from "../../model/problem.ts";
import { MEGABYTE } from "../../sources/text/limits.ts";
import { readText } from "../../sources/text/read-text.ts";

/** The longest string that JavaScript can hold is 512 MB. */
const MAX_DATABASE_SIZE = 500 * MEGABYTE;

interface DatabaseProgram extends TaggedProgram {
  /** The cleaned source. */
  readonly source: string;
}

/** Reads a JSON database, Paroxython's or Herbarium's, sorted by path. */
export function readDatabase(file: string): DatabaseProgram[] {
  return programsOfDatabase(file, parse(file, readText(file, { limit: MAX_DATABASE_SIZE })));
}

/** Checks the shape by hand: a schema library would take longer than all the rest of `recommend`. */
export function programsOfDatabase(file: string, database: unknown): DatabaseProgram[] {
  const { programs, importations = {} } = isRecord(database) ? database : {};
  if (!isRecord(programs)) throw corrupt(file, 'it has no "programs"');
  if (!isRecord(importations)) throw corrupt(file, 'its "importations" are malformed');

  return Object.keys(programs)
    .sort()
    .map((path) => {
      const { source, taxa } = isRecord(programs[path]) ? programs[path] : {};
      const imported = Object.hasOwn(importations, path) ? importations[path] : [];
      if (typeof source !== "string" || !isTags(taxa) || !Array.isArray(imported)) {
        throw corrupt(file, `the entry of ${JSON.stringify(path)} is malformed`);
      }
      const isOther = (it: unknown): it is string =>
        typeof it === "string" && it !== path && Object.hasOwn(programs, it);
      return {
        path,
        source,
        sloc: source.split("\n").length,
        taxa: new Map(Object.entries(taxa).sort(([a], [b]) => compareNames(a, b))),
        importations: imported.filter(isOther).sort(),
      };
    });
}

function parse(file: string, text: string): unknown {
  if (text.startsWith("SQLite format")) throw corrupt(file, "it is in SQLite, not in JSON");
  try {
    return JSON.parse(text);
  } catch {
    throw corrupt(file, text.trim() === "" ? "it is empty" : "it is cut short, or is no JSON");
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isTags(value: unknown): value is Record<string, Span[]> {
  const isSpan = (span: unknown): boolean =>
    Array.isArray(span) && span.length === 2 && span.every(Number.isInteger);
  return (
    isRecord(value) && Object.values(value).every((it) => Array.isArray(it) && it.every(isSpan))
  );
}

function corrupt(file: string, cause: string): HerbariumError {
  const hint = "Make it again with: herbarium collect DIRECTORY";
  return new HerbariumError({ file, message: `this is no usable tag database: ${cause}`, hint });
}
