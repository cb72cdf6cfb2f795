import { posix } from "node:path";
import { findDataFile } from "../../integrations/herbarium/site/gate/data-files.ts";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import type { Catalogue, Program } from "../../src/catalogue/types.ts";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import type { Warn } from "../../src/model/problem.ts";
import type { Subject } from "../../src/practice/node/test-programs.ts";
import { taskOf } from "../../src/practice/task.ts";
import { renderBlocks } from "../../src/sources/statement/render.ts";
import type { CourseSettings } from "../course/settings.ts";

/** What is left of a catalogue behind the gate of its site. */
export function publishedPart(
  whole: Catalogue,
  { secrecy }: CourseSettings,
  warn: Warn,
): Catalogue {
  const { programs, documents } = publish(whole, secrecy, warn);
  return { ...whole, programs, documents };
}

/** Exercises with what a catalogue has of their solutions, and the files that a page would give them. */
export async function subjectsOf(
  { directory, programs, documents }: Catalogue,
  hasDataFiles: boolean,
  wanted = programs,
): Promise<Subject[]> {
  const parser = await loadInstalledParser();
  const byPath = new Map([...programs, ...documents].map((it) => [it.path, it]));
  const isDataFile = (path: string): boolean => findDataFile(directory, path) !== undefined;
  return wanted.map((program) => {
    const task = taskOf(program, byPath, parser);
    const data = (hasDataFiles && task.checks.length > 0 ? linkedPaths(program) : []).flatMap(
      (path) => {
        const found = findDataFile(directory, path);
        return found ? [[path, found.file.read()] as const] : [];
      },
    );
    const files = { ...task.setup.files, ...Object.fromEntries(data) };
    return { ...task, setup: { ...task.setup, files }, path: program.path, isDataFile };
  });
}

function linkedPaths({ blocks, statementPath }: Program): string[] {
  const paths: string[] = [];
  renderBlocks(blocks, {
    highlight: () => [],
    image: () => undefined,
    link: (target) => void paths.push(posix.join(posix.dirname(statementPath), target)),
  });
  return paths;
}

/** Every exercise with its solution, be it held back, and with the checks that its page has. */
export async function solutionsOf(whole: Catalogue, settings: CourseSettings): Promise<Subject[]> {
  // A build warns of what the gate finds.
  const pages = await subjectsOf(
    publishedPart(whole, settings, () => undefined),
    false,
  );
  const checks = new Map(pages.map((it) => [it.path, it.checks]));
  return (await subjectsOf(whole, true)).map((it) => ({ ...it, published: checks.get(it.path) }));
}
