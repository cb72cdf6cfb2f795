import { posix } from "node:path";
import { findDataFile } from "../../integrations/herbarium/site/gate/data-files.ts";
import type { Catalogue, Program } from "../../src/catalogue/types.ts";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import type { Subject } from "../../src/practice/node/test-programs.ts";
import { taskOf } from "../../src/practice/task.ts";
import { renderBlocks } from "../../src/sources/statement/render.ts";

/** Every exercise with its solution, be it held back, and with the files that a page would give it. */
export async function subjectsOf({
  directory,
  programs,
  documents,
}: Catalogue): Promise<Subject[]> {
  const parser = await loadInstalledParser();
  const byPath = new Map([...programs, ...documents].map((it) => [it.path, it]));
  const isDataFile = (path: string): boolean => findDataFile(directory, path) !== undefined;
  return programs.map((program) => {
    const task = taskOf(program, byPath, parser);
    const data = (task.checks.length > 0 ? linkedPaths(program) : []).flatMap((path) => {
      const found = findDataFile(directory, path);
      return found ? [[path, found.file.read()] as const] : [];
    });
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
