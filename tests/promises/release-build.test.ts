import { expect, test } from "vitest";
import { readTree } from "../browser/support/project.ts";
import { workspace } from "../cli/run.ts";
import { lostFields } from "./fields.ts";
import { released, releasedCourse } from "./fixtures.ts";

test("a course of version 0.1.0 builds as it is, with the same routes and index", () => {
  const { run, path } = workspace(Object.fromEntries(readTree(releasedCourse())));
  const { status, stderr } = run("build", "--strict");
  expect(status, stderr).toBe(0);
  const site = readTree(path("dist"));
  expect(released("routes.txt").filter((route) => !site.has(route))).toEqual([]);

  // The digest covers the columns that were added since, and built-in titles may be reworded.
  const varying = { digest: expect.any(String) };
  const titles = {
    taxonTitles: expect.arrayContaining(["watering"]),
    ancestors: expect.any(Array),
  };
  const served = (name: string) => JSON.parse(site.get(`data/v1/${name}`)!);
  expect(served("programs.json")).toMatchObject({
    ...released("programs.json"),
    ...varying,
    ...titles,
  });
  expect(served("spans.json")).toMatchObject({ ...released("spans.json"), ...varying });
  expect(site.get("taxa/garden/index.html")).toMatch(/lang="fr".*What a gardener does\./s);

  // The record of a140687 was made from this course too, so that one build serves both.
  for (const [name, fields] of Object.entries(released("data-fields.json", "a140687"))) {
    expect(lostFields(fields, served(name)), name).toEqual([]);
  }
});
