import { findDataFile } from "../../integrations/herbarium/site/gate/data-files.ts";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import type { Catalogue, Program } from "../../src/catalogue/types.ts";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import type { Warn } from "../../src/model/problem.ts";
import type { Subject } from "../../src/practice/node/test-programs.ts";
import { type Task, taskOf } from "../../src/practice/task.ts";
import type { PythonParser } from "../../src/python/types.ts";
import type { CourseSettings } from "../course/settings.ts";
import { equip, type Supplies } from "./equip.ts";

/** What is left of a catalogue behind the gate of its site. */
export function publishedPart(
  whole: Catalogue,
  { secrecy, dataFiles }: CourseSettings,
  warn: Warn,
): Catalogue & Pick<Supplies, "publishesData"> {
  const { programs, documents, isWithheld } = publish(whole, secrecy, warn);
  return { ...whole, programs, documents, publishesData: (path) => dataFiles && !isWithheld(path) };
}

/** Exercises with what a catalogue has of their solutions, and all that a page would give them. */
export async function subjectsOf(
  catalogue: Catalogue,
  supplies: Supplies,
  wanted = catalogue.programs,
): Promise<Subject[]> {
  const parser = await loadInstalledParser();
  const isDataFile = (path: string): boolean =>
    findDataFile(catalogue.directory, path) !== undefined;
  const equipped = await equip(tasksOf(catalogue, parser, wanted), supplies, parser);
  return equipped.map((it) => ({ ...it, isDataFile }));
}

/** Every exercise with its solution, be it held back, and with the checks that its page has. */
export async function solutionsOf(
  whole: Catalogue,
  settings: CourseSettings,
  warn: Warn,
): Promise<Subject[]> {
  // A build warns of what the gate finds.
  const published = publishedPart(whole, settings, () => undefined);
  const pages = tasksOf(published, await loadInstalledParser());
  const checks = new Map(Array.from(pages, ([{ path }, task]) => [path, task.checks]));
  const supplies = { whole, publishesData: () => true, packages: settings.packages, warn };
  return (await subjectsOf(whole, supplies)).map((it) => ({
    ...it,
    published: checks.get(it.path),
  }));
}

function tasksOf(
  { programs, documents }: Catalogue,
  parser: PythonParser,
  wanted = programs,
): Map<Program, Task> {
  const byPath = new Map([...programs, ...documents].map((it) => [it.path, it]));
  return new Map(wanted.map((program) => [program, taskOf(program, byPath, parser)]));
}
