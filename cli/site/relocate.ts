/** Astro cannot use an installation on another drive, on a share, or under a name with `#` or `%`. */
import { cpSync, existsSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { rmSync, statSync, utimesSync } from "node:fs";
import { basename, extname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { digest } from "../../src/catalogue/cache/fingerprint.ts";
import { temporaryName } from "../../src/catalogue/leftovers.ts";
import { HerbariumError } from "../../src/model/problem.ts";
import { fileError } from "../../src/sources/text/file-error.ts";
import { CODE, layOutPackages, PACKAGE, type Installed } from "./installation.ts";
import { canReach } from "./reach.ts";
import { makeScratchFolder, scratchPlaces } from "./scratch.ts";

const CODE_FOLDERS = ["cli", "integrations", "src"].map((name) => join(CODE, name));
const COPY = /^installation-[\da-f]+$/;
const MAX_COPIES = 3;

/** Runs this same command from a copy of the installation, which is kept for the next runs. */
export async function runFromCopy(): Promise<void> {
  const program = join(
    makeCopy(),
    relative(PACKAGE, CODE),
    `cli/program${extname(import.meta.url)}`,
  );
  const { run } = (await import(pathToFileURL(program).href)) as typeof import("../program.ts");
  await run(process.argv.slice(2));
}

function makeCopy(): string {
  const { cache, temporary } = scratchPlaces();
  const packages = layOutPackages(PACKAGE);
  if (canReach(cache, cache)) return keepCopy(packages, cache);
  if (canReach(temporary, temporary)) return copyToScratch(packages, temporary);
  throw new HerbariumError({
    file: temporary,
    message: "a site cannot be built on a network share, nor under a name with #, ? or %",
    hint: "Set the variable TMPDIR (TEMP on Windows) to another folder.",
  });
}

function keepCopy(packages: ReadonlyMap<string, Installed>, cache: string): string {
  const copy = join(cache, `installation-${fingerprintOf(packages)}`);
  try {
    if (!existsSync(copy)) renameSync(copyToScratch(packages, cache), copy);
    utimesSync(copy, new Date(), new Date());
    forgetOldest(cache);
  } catch (error) {
    // Another run may have been quicker, or be using an old copy.
    if (!existsSync(copy)) throw fileError(cache, error);
  }
  return copy;
}

function copyToScratch(packages: ReadonlyMap<string, Installed>, place: string): string {
  console.log(`Copying Herbarium to ${place}, since Astro cannot use it in ${PACKAGE}`);
  const copy = makeScratchFolder(place);
  const own = [join(PACKAGE, "package.json"), ...CODE_FOLDERS];
  const moves = [
    ...own.map((from) => ({ from, to: relative(PACKAGE, from) })),
    ...[...packages].slice(1).map(([to, { folder }]) => ({ from: folder, to })),
  ];
  const filter = (path: string): boolean => basename(path) !== "node_modules";
  try {
    for (const { from, to } of moves)
      cpSync(from, join(copy, to), { recursive: true, dereference: true, filter });
  } catch (error) {
    throw fileError(place, error);
  }
  return copy;
}

/** Of our own code, not only its version, which tells nothing of a clone or a Git dependency. */
function fingerprintOf(packages: ReadonlyMap<string, Installed>): string {
  const versions = [...packages].map(([place, { version }]) => `${place}@${version}`);
  const code = CODE_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => readFileSync(join(parentPath, name))),
  );
  return digest(process.arch, ...versions, ...code).slice(0, 16);
}

function forgetOldest(cache: string): void {
  const copies = readdirSync(cache)
    .filter((name) => COPY.test(name))
    .map((name) => join(cache, name));
  copies.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const copy of copies.slice(MAX_COPIES)) {
    // Renamed first, so that a removal cut short leaves nothing that passes for a whole copy.
    const doomed = join(cache, temporaryName());
    renameSync(copy, doomed);
    rmSync(doomed, { recursive: true, force: true });
  }
}
