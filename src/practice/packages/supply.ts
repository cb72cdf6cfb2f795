/** Gives exercises the packages that they import. One that cannot be had costs only those. */
import type { LockEntry } from "../../catalogue/pyodide-lock.ts";
import type { Warn } from "../../model/problem.ts";
import type { Task } from "../task.ts";
import { type Distribution, openDistribution, type PackageSettings } from "./distribution.ts";
import { sourceAt } from "./source.ts";
import type { Packages, Wheel } from "./wheels.ts";

type Needs = Pick<Task, "lacks" | "wants" | "checks">;

/** Completes one of the tasks for which it was made. */
export type Supply = <T extends Needs & { readonly setup: object }>(task: T) => T;

/** Tells where a runner will find a wheel. */
export type Placer = (entry: LockEntry, bytes: Uint8Array) => Wheel["source"];

const HINT =
  'The exercises that need it cannot run in the page. Check the option "packages" and the network.';

export const NO_SUPPLY: Supply = (task) => task;

export async function supplyPackages(
  tasks: readonly Needs[],
  settings: PackageSettings,
  place: Placer,
  warn: Warn,
): Promise<Supply> {
  if (tasks.every((task) => modulesOf(task).length === 0)) return NO_SUPPLY;
  const distribution = await openDistribution(settings).catch((error: unknown) => {
    const { name } = sourceAt(String(settings.packages));
    warn({ message: `cannot read the packages of ${name}: ${causeOf(error)}`, hint: HINT });
  });
  if (!distribution) return NO_SUPPLY;

  const { lock } = distribution;
  const wheelsOf = createLoader(distribution, place);
  const found = new Map<string, readonly Wheel[]>();
  const runnable = tasks.filter(({ lacks }) => lacks.every((it) => lock.packageOf(it)));
  const modules = [...new Set(runnable.flatMap(modulesOf))].sort();
  const loading = modules.flatMap((module) => {
    const name = lock.packageOf(module);
    return name === undefined ? [] : { module, wheels: wheelsOf(name).catch(causeOf) };
  });
  for (const { module, wheels } of loading) {
    const result = await wheels;
    const message = `cannot take ${module} from ${distribution.name}`;
    if (typeof result === "string") warn({ message: `${message}: ${result}`, hint: HINT });
    else found.set(module, result);
  }

  return (task) => {
    if (!task.lacks.every((it) => found.has(it))) return task;
    const imported = [...task.lacks, ...task.wants].filter((it) => found.has(it));
    const wheels = [...new Set(imported.flatMap((it) => found.get(it) ?? []))];
    const pytest = hasTests(task) ? (found.get("pytest") ?? []) : [];
    const packages: Packages = {
      modules: [...new Set(imported)],
      wheels,
      pytest: pytest.filter((it) => !wheels.includes(it)),
    };
    return { ...task, lacks: [], setup: { ...task.setup, packages } };
  };
}

const hasTests = ({ checks }: Needs): boolean => checks.some(({ kind }) => kind === "tests");

function modulesOf(task: Needs): string[] {
  return [...task.lacks, ...task.wants, ...(hasTests(task) ? ["pytest"] : [])];
}

/** The result gives the wheels of a package, each after those that it depends on. */
function createLoader(
  distribution: Distribution,
  place: Placer,
): (name: string) => Promise<Wheel[]> {
  const reading = new Map<LockEntry, Promise<Uint8Array>>();
  const placed = new Map<LockEntry, Wheel>();

  function entriesOf(name: string, seen: Set<LockEntry>): LockEntry[] {
    const entry = distribution.lock.entryOf(name);
    if (!entry) throw new Error(`its lock file lacks ${name}`);
    if (seen.has(entry)) return [];
    seen.add(entry);
    return [...entry.depends.flatMap((it) => entriesOf(it, seen)), entry];
  }

  async function read(entry: LockEntry): Promise<readonly [LockEntry, Uint8Array]> {
    const bytes = reading.get(entry) ?? distribution.bytesOf(entry);
    reading.set(entry, bytes);
    return [entry, await bytes];
  }

  return async (name) =>
    (await Promise.all(entriesOf(name, new Set()).map(read))).map(([entry, bytes]) => {
      const { file_name: file, install_dir: folder, sha256 } = entry;
      const wheel = placed.get(entry) ?? { file, folder, sha256, source: place(entry, bytes) };
      placed.set(entry, wheel);
      return wheel;
    });
}

/** `fetch` only says that it failed, and keeps the reason apart. */
function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (error.cause === undefined ? "" : causeOf(error.cause)) || error.message;
}
