import type { Command } from "commander";
import { existsSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import type { Catalogue, Program } from "../../src/catalogue/types.ts";
import { splitSection } from "../../src/model/file-kinds.ts";
import { HerbariumError } from "../../src/model/problem.ts";
import { didYouMean } from "../../src/model/suggest.ts";
import { contains } from "../../src/sources/text/contains.ts";
import { findSyllabus } from "../../src/sources/text/find-syllabus.ts";
import type { CourseFlags } from "../course/flags.ts";
import { abridged } from "../course/print.ts";
import { courseSettings, type CourseSettings } from "../course/settings.ts";
import { findSettingsFile } from "../site/find-settings.ts";
import { foldersUpFrom } from "../site/find-upwards.ts";
import { readSettingsFile } from "../site/settings-file.ts";

/** The course that an exercise belongs to, and its path there. It is named from here, or from there. */
export function locateExercise(
  command: Command,
  named: string,
): { settings: CourseSettings; path: string } {
  const flags = command.opts<CourseFlags>();
  const { file, section } = splitSection(named);
  const isHere = existsSync(file);
  const directory = isHere ? courseAround(file, flags) : namedCourse(named, flags);
  const settings = courseSettings(command, relative(".", directory) || ".");
  const path = (isHere ? relative(directory, file) : file).replaceAll(sep, "/").replace(/\/$/, "");
  return { settings, path: section === undefined ? path : `${path}#${section}` };
}

/** The content folder of the settings, else the nearest folder with a syllabus, else its own. */
function courseAround(file: string, { config, syllabus }: CourseFlags): string {
  const parent = dirname(resolve(file));
  const candidates = [
    contentOf(config ?? findSettingsFile(parent, ".")),
    foldersUpFrom(parent).find(findSyllabus),
    syllabus && dirname(syllabus),
  ];
  return candidates.find((folder) => folder && contains(folder, file)) ?? parent;
}

function namedCourse(named: string, { config, syllabus }: CourseFlags): string {
  const folder = contentOf(config ?? findSettingsFile(".")) ?? (syllabus && dirname(syllabus));
  if (folder && statSync(folder, { throwIfNoEntry: false })) return folder;
  throw new HerbariumError({
    file: named,
    message: "there is no such exercise",
    hint: "Give the path of its file.",
  });
}

function contentOf(settingsFile: string | undefined): string | undefined {
  const content = settingsFile && readSettingsFile(settingsFile).content;
  return content ? resolve(dirname(settingsFile), content) : undefined;
}

/** Whether a path names a source or an exercise by one of its files, or by its folder. */
export function isNamedBy(path: string, own: readonly (string | undefined)[]): boolean {
  return own.some((it) => it?.normalize() === path.normalize());
}

/** The one exercise that a path stands for. */
export function pickExercise({ programs, documents, directory }: Catalogue, path: string): Program {
  const all = [...programs, ...documents];
  const exact = all.find((it) => isNamedBy(path, [it.path]));
  const found = exact
    ? [exact]
    : all.filter((it) => isNamedBy(path, [it.folder, ...it.files.map((file) => file.path)]));
  const [only, other] = found;
  if (only && !other) return only;
  const paths = (other ? found : all).map((it) => it.path);
  throw new HerbariumError({
    file: directory,
    message: other
      ? `"${path}" belongs to several exercises`
      : `"${path}" is no exercise of this folder`,
    hint: other
      ? `Name one: ${abridged(paths, 3)}.`
      : (didYouMean(path, paths) ?? '"herbarium scan" lists them.'),
  });
}
