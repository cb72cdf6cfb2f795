import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file or folder of tests/fixtures. */
export const fixture = (name: string) =>
  fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

export const readFixture = (name: string) => readFileSync(fixture(name), "utf8");

/** Each has a folder, `release-NAME`. */
export const RELEASES = ["0.1", "a140687"] as const;

type Release = (typeof RELEASES)[number];

/** What a release wrote: parsed if it is JSON, else its lines. */
export function released(name: string, release: Release = "0.1") {
  const text = readFixture(`release-${release}/stored/${name}`);
  return name.endsWith(".json") ? JSON.parse(text) : text.trimEnd().split("\n");
}

export const releasedCourse = (release: Release = "0.1") => fixture(`release-${release}/course`);
