/**
 * Settings that go unread would let out what they hold back. So a file that may be settings is
 * either followed or stops the run.
 */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { HerbariumError } from "../../src/model/problem.ts";
import { closest } from "../../src/model/suggest.ts";
import { contains } from "../../src/sources/text/contains.ts";
import { readText } from "../../src/sources/text/read-text.ts";
import { listFiles } from "../../src/sources/text/walk.ts";
import { foldersUpFrom } from "./find-upwards.ts";
import { readSettingsFile } from "./settings-file.ts";

const STEM = "herbarium";
export const SETTINGS_FILE = `${STEM}.yaml`;

/** Notepad adds `.txt`, which Windows then hides. */
const READABLE_NAME = /^[._]?herbarium(\.ya?ml)+(\.txt)?$/i;
/** A name with no extension, or that of a format in which settings are written. */
const SETTINGS_FORMAT = /^\.?[^.]+$|\.(ya?m?l?|ymal|json[c5]?|toml|ini|cfg|conf|txt|[cm]?[jt]s)$/i;
/** A key of YAML, JSON, TOML or JavaScript, outside a comment. */
const HOLDS_BACK = /^[^#\n]*\b(publish|unpublished|never)["']?[ \t]*[:=\]]/im;
const MAX_LOOKALIKE_SIZE = 100_000;

/** The settings in the first folder that has any, or above it. */
export function findSettingsFile(...starts: readonly string[]): string | undefined {
  for (const folder of starts.flatMap(foldersUpFrom)) {
    const files = listSettingsFiles(folder);
    const [file, rival] = files.filter(isReadable);
    if (file !== undefined && rival !== undefined) {
      const message = `${basename(rival)} is beside this file, and only one can be followed`;
      throw new HerbariumError({ file, message, hint: `Merge the two into ${SETTINGS_FILE}.` });
    }
    if (file !== undefined) return file;
    if (files[0] !== undefined) {
      const message = "these look like settings, but are not read under this name";
      const hint = `Name the file ${SETTINGS_FILE}, and write it in YAML.`;
      throw new HerbariumError({ file: files[0], message, hint });
    }
  }
  return undefined;
}

/**
 * Throws if other settings than those followed hold programs back. To name a file is to choose it
 * over those of the content folder and above, but not over one deeper down.
 */
export function refuseUnreadSettings(
  content: string,
  followed: { readonly file: string | undefined; readonly isNamed: boolean },
): void {
  const { file, isNamed } = followed;
  const around = [...foldersUpFrom(content), ...(file === undefined ? [] : [dirname(file)])];
  const folders = new Set([...(isNamed ? [] : around), ...foldersBelow(content)]);
  const unread = [...folders]
    .flatMap(listSettingsFiles)
    .find((other) => !isSameFile(other, file) && holdsBack(other));
  if (unread === undefined) return;
  const choice = around.includes(dirname(unread)) ? ", or choose one with --config" : "";
  throw new HerbariumError({
    file: unread,
    message: "these settings hold programs back, but are not the ones followed",
    hint: `Move what they say to ${file ?? `a ${SETTINGS_FILE} in ${content}`}${choice}.`,
  });
}

/** The files of one folder that are settings by their name, or nearly so and by their text. */
export function listSettingsFiles(folder: string): string[] {
  return listNames(folder)
    .filter((name) => isReadable(name) || isNearName(name))
    .map((name) => join(folder, name))
    .filter((file) => isReadable(file) || holdsBack(file) || hasOnlySettings(file));
}

function listNames(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // A folder may be closed to listing, and still give a file by its name.
    return [SETTINGS_FILE].filter((name) => existsSync(join(folder, name)));
  }
}

function foldersBelow(content: string): string[] {
  const parents = new Set(listFiles(content, () => undefined).map((path) => dirname(path)));
  const folders = [...parents].flatMap((parent) => foldersUpFrom(join(content, parent)));
  return folders.filter((folder) => folder.length > resolve(content).length);
}

function isReadable(file: string): boolean {
  return READABLE_NAME.test(basename(file));
}

function isNearName(name: string): boolean {
  if (!SETTINGS_FORMAT.test(name)) return false;
  const [word = ""] = /\p{L}+/u.exec(name.toLowerCase()) ?? [];
  if (word.startsWith(STEM)) return true;
  return Math.abs(word.length - STEM.length) <= 2 && closest(word, [STEM]) !== undefined;
}

function holdsBack(file: string): boolean {
  try {
    return HOLDS_BACK.test(readText(file, { limit: MAX_LOOKALIKE_SIZE, warn: () => undefined }));
  } catch {
    // A folder, or data. Settings under their own name that cannot be read may hold back anything.
    return isReadable(file);
  }
}

function hasOnlySettings(file: string): boolean {
  try {
    if (statSync(file).size > MAX_LOOKALIKE_SIZE) return false;
    return Object.keys(readSettingsFile(file)).length > 0;
  } catch {
    return false;
  }
}

function isSameFile(one: string, other: string | undefined): boolean {
  return other !== undefined && contains(one, other);
}
