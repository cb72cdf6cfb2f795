import { existsSync } from "node:fs";
import { join } from "node:path";

const NAMES = ["syllabus.yaml", "syllabus.yml"];

/** The syllabus of a content folder, if it has one. */
export function findSyllabus(directory: string): string | undefined {
  return NAMES.map((name) => join(directory, name)).find((file) => existsSync(file));
}
