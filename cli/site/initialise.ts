import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { HerbariumError, type Problem } from "../../src/model/problem.ts";
import { fileError } from "../../src/sources/text/file-error.ts";
import { formatOf, kindOf } from "../../src/model/file-kinds.ts";
import { listFiles } from "../../src/sources/text/walk.ts";
import { addScripts } from "./add-scripts.ts";
import { findUpwards } from "./find-upwards.ts";
import { contains } from "../../src/sources/text/contains.ts";
import { listSettingsFiles, SETTINGS_FILE } from "./find-settings.ts";
import { findPackageManager } from "./package-manager.ts";
import { scaffold } from "./scaffold.ts";

interface Wishes {
  /** From the top of the repository. */
  readonly content?: string | undefined;
  readonly title?: string | undefined;
  readonly version: string;
}

interface Initialisation {
  readonly files: readonly { readonly path: string; readonly isNew: boolean }[];
  /** The scripts that were added to a `package.json` that was there. */
  readonly scripts: readonly string[];
  /** The folder of programs, unless the settings were there already. */
  readonly content: string | undefined;
  /** What is left for the teacher to do. */
  readonly warnings: readonly Problem[];
}

/** Writes those files of the scaffold that a repository lacks. */
export function initialise(repository: string, wishes: Wishes): Initialisation {
  const guess = guessContent(repository);
  const root = resolve(repository);
  const content = wishes.content ? checkContent(root, wishes.content) : guess;
  const title = wishes.title || basename(root) || "Exercises";
  const wanted = scaffold({ title, content, packageManager: findPackageManager(root) });
  const [settings] = listSettingsFiles(root);
  const files = Array.from(wanted, ([path, text]) =>
    path === SETTINGS_FILE && settings !== undefined
      ? { path: basename(settings), isNew: false }
      : { path, isNew: writeIfMissing(join(root, path), text) },
  );
  const hasNewSettings = files.some(({ path, isNew }) => isNew && path === SETTINGS_FILE);
  // In an Astro project, these names are for its own site.
  const scripts = findAstroConfig(root) ? [] : addScripts(join(root, "package.json"));
  const warnings = [...review(root, wishes.version)];
  return { files, scripts, content: hasNewSettings ? content : undefined, warnings };
}

/** The one folder that holds all the programs, if there is one. A README is no program. */
function guessContent(repository: string): string {
  const files = listFiles(repository, () => undefined);
  const isSource = (path: string): boolean =>
    /^(rst|latex)$/.test(formatOf(path) ?? "") || kindOf(path) !== undefined;
  const programs = files.filter(
    (path) => isSource(path) && !/^([^/]*\.md|readme\.\w+)$/i.test(path),
  );
  const folders = new Set(programs.map((path) => /^([^/]+)\//.exec(path)?.[1] ?? "."));
  if (folders.has("content")) return "content";
  const [only = "."] = folders.size === 1 ? folders : [];
  return only;
}

function checkContent(root: string, content: string): string {
  const folder = resolve(root, content);
  if (existsSync(folder) && contains(root, folder)) {
    return relative(root, folder).replaceAll(sep, "/") || ".";
  }
  const hint = "Give --content the path of the programs, from the top of the repository.";
  throw new HerbariumError({ file: content, message: `no such folder in ${root}`, hint });
}

function writeIfMissing(file: string, text: string): boolean {
  try {
    // Unlike existsSync, this sees a broken link.
    if (lstatSync(file, { throwIfNoEntry: false })) return false;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: "wx" });
    return true;
  } catch (error) {
    throw fileError(file, error);
  }
}

function findAstroConfig(root: string): string | undefined {
  return readdirSync(root).find((name) => name.startsWith("astro.config."));
}

function* review(root: string, version: string): Generator<Problem> {
  const mentions = (file: string, text: string): boolean =>
    existsSync(join(root, file)) && readFileSync(join(root, file), "utf8").includes(text);

  const git = findUpwards(".git", root);
  if (git !== undefined && dirname(git) !== root) {
    const message = "GitHub runs only the workflows at the top of a repository";
    yield { message, hint: `Run \`herbarium init\` in ${dirname(git)} instead.` };
  }
  const isInstalled = existsSync(join(root, "node_modules/astro-herbarium"));
  if (!isInstalled || !mentions("package.json", '"astro-herbarium"')) {
    const tarball = `astro-herbarium-${version}.tgz`;
    const hint = `Copy here the ${tarball} that \`npm pack\` makes in its clone, and run: npm install ./${tarball}`;
    yield { message: "Herbarium is not yet installed in this repository", hint };
  }
  const unignored = ["node_modules", "dist"].filter((name) => !mentions(".gitignore", name));
  if (unignored.length > 0) {
    const message = `Git would commit ${unignored.join(" and ")}`;
    yield { file: ".gitignore", message, hint: "Add each name on a line of its own." };
  }
  const astro = findAstroConfig(root);
  if (astro !== undefined) {
    const hint =
      "To add the catalogue to that site instead, list herbarium() among its integrations.";
    yield { file: astro, message: "the workflow publishes the catalogue, not this site", hint };
  }
}
