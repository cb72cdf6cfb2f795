/** Finds the files in which the tools of a course are set up, and says which hold for a file. */
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
import { extensionOf } from "../../model/file-kinds.ts";
import { HerbariumError, type Warn } from "../../model/problem.ts";
import type { Fields, Settings } from "../formats/fields.ts";
import type { TextFile } from "../text/files.ts";
import { readText } from "../text/read-text.ts";
import type { Convention, CourseFile, ToolSettings } from "./convention.ts";
import { CONVENTIONS } from "./index.ts";

/** The content folder is often a part of its project, such as `source` or `chapters`. */
const MOST_FOLDERS_ABOVE = 3;

/** Those of all tools, outermost first. `paths` are the files of the content folder. */
export async function readToolSettings(
  directory: string,
  paths: readonly string[],
  warn: Warn,
): Promise<ToolSettings[]> {
  const all = [...filesAbove(directory), ...paths.toSorted(byDepth)];
  const found: ToolSettings[] = [];
  for (const { name: tool, settings } of CONVENTIONS) {
    for (const path of all.filter((it) => settings?.files.test(posix.basename(it)))) {
      const fields = settings && (await readFields(directory, path, settings, warn));
      if (fields) found.push({ tool, path, home: homeOf(directory, path), fields });
    }
  }
  return found;
}

/** Gives a file the settings that hold for it. */
export function withSettings(file: TextFile, all: readonly ToolSettings[]): CourseFile {
  const settings = all.filter((it) => isAbove(it, file.path));
  return settings.length > 0 ? { ...file, settings } : file;
}

function isAbove({ path: file, home }: Settings, path: string): boolean {
  const folder = posix.dirname(file);
  return folder === "." || home !== undefined || path.startsWith(`${folder}/`);
}

function homeOf(directory: string, path: string): string | undefined {
  if (!path.startsWith("../")) return undefined;
  return relative(dirname(join(directory, path)), directory).replaceAll(sep, "/");
}

const byDepth = (a: string, b: string): number => a.split("/").length - b.split("/").length;

/** Up to the top of the repository. */
function filesAbove(directory: string): string[] {
  const files: string[] = [];
  let folder = resolve(directory);
  for (let depth = 1; depth <= MOST_FOLDERS_ABOVE && !existsSync(join(folder, ".git")); depth++) {
    folder = dirname(folder);
    try {
      files.unshift(...readdirSync(folder).map((name) => "../".repeat(depth) + name));
    } catch {
      // A folder that cannot be listed is no part of the course.
      break;
    }
  }
  return files;
}

async function readFields(
  directory: string,
  path: string,
  { keys, includes }: NonNullable<Convention["settings"]>,
  warn: Warn,
): Promise<Fields> {
  const own = await fieldsOfFile(directory, path, warn);
  const entries = Object.entries(own);
  for (const name of (includes && own[includes]) || []) {
    const included = posix.join(posix.dirname(path), name);
    entries.push(...Object.entries(await fieldsOfFile(directory, included, warn)));
  }
  const kept = new Map<string, readonly string[]>();
  for (const [key, values] of entries.filter(([it]) => keys.test(it)))
    kept.set(key, [...(kept.get(key) ?? []), ...values]);
  return Object.fromEntries(kept);
}

/** Most folders have no such file, and need no reader of one. */
async function fieldsOfFile(directory: string, path: string, warn: Warn): Promise<Fields> {
  try {
    const text = readText(join(directory, path), { name: path, warn });
    return extensionOf(path) === ".py"
      ? (await import("../formats/script/assignments.ts")).fieldsOfPython(text)
      : (await import("../formats/yaml-fields.ts")).fieldsOfYaml(text);
  } catch (error) {
    if (!(error instanceof HerbariumError)) throw error;
    warn({ ...error.problem, hint: "Until it can be read, what it hides may be published." });
    return {};
  }
}
