/** Gives subjects what a site would publish with them: data files, pytest's settings and packages. */
import { posix } from "node:path";
import { findDataFile } from "../../integrations/herbarium/site/gate/data-files.ts";
import {
  createDataFinder,
  type NamedData,
} from "../../integrations/herbarium/site/gate/named-data.ts";
import type { Catalogue, Program } from "../../src/catalogue/types.ts";
import type { Warn } from "../../src/model/problem.ts";
import { withSurroundings } from "../../src/practice/node/surroundings.ts";
import type { PackageSettings } from "../../src/practice/packages/distribution.ts";
import { supplyPackages } from "../../src/practice/packages/supply.ts";
import type { Task } from "../../src/practice/task.ts";
import type { Setup } from "../../src/practice/types.ts";
import type { PythonParser } from "../../src/python/types.ts";
import { renderBlocks } from "../../src/sources/statement/render.ts";

export interface Supplies {
  /** Before the gate. */
  readonly whole: Catalogue;
  readonly publishesData: (path: string) => boolean;
  readonly packages: PackageSettings | undefined;
  readonly warn: Warn;
}

type Equipped = Omit<Task, "setup"> & { readonly setup: Setup; readonly path: string };

export async function equip(
  tasks: ReadonlyMap<Program, Task>,
  { whole, publishesData, packages, warn }: Supplies,
  parser: PythonParser,
): Promise<Equipped[]> {
  const { directory } = whole;
  const namedData = createDataFinder(whole, parser);
  const supply =
    packages && (await supplyPackages([...tasks.values()], packages, (_, bytes) => bytes, warn));
  return Array.from(tasks, ([program, bare]) => {
    const placed = withSurroundings(bare, directory);
    const task = supply?.(placed) ?? placed;
    const wanted = task.checks.length > 0 ? [...namedData(program), ...linkedData(program)] : [];
    const data = wanted.flatMap(({ path, source }) => {
      const found = findDataFile(directory, source);
      return found && publishesData(source) ? [[path, found.file.read()] as const] : [];
    });
    const files = { ...task.setup.files, ...Object.fromEntries(data) };
    return { ...task, setup: { ...task.setup, files }, path: program.path };
  });
}

function linkedData({ blocks, statementPath }: Program): NamedData[] {
  const paths: string[] = [];
  renderBlocks(blocks, {
    highlight: () => [],
    image: () => undefined,
    link: (target) => void paths.push(posix.join(posix.dirname(statementPath), target)),
  });
  return paths.map((path) => ({ path, source: path }));
}
