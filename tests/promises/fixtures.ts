import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file or folder of tests/fixtures. */
export const fixture = (name: string) =>
  fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

export const readFixture = (name: string) => readFileSync(fixture(name), "utf8");

/** What version 0.1.0 wrote: parsed if it is JSON, else its lines. */
export function released(name: string) {
  const text = readFixture(`release-0.1/stored/${name}`);
  return name.endsWith(".json") ? JSON.parse(text) : text.trimEnd().split("\n");
}

export const RELEASED_COURSE = fixture("release-0.1/course");
