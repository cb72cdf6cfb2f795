/** Dodona: each folder with a `config.json` is an exercise or a page to read. */
import { posix } from "node:path";
import { kindOf } from "../../../model/file-kinds.ts";
import { foldersOf } from "../../text/files.ts";
import type { FileClaim, Role } from "../claims.ts";
import type { Convention, Course } from "../convention.ts";
import {
  claimExercise,
  claimStrays,
  findUnits,
  passOver,
  readManifest,
  textAt,
} from "../manifests.ts";
import type { Unit } from "../manifests.ts";

const DESCRIPTION = /^(description\/)?description(\.[a-z]{2})?\.(md|html)$/;
const BOILERPLATE = /^description\/boilerplate\/boilerplate(\.\w+)*$/;
const SOLUTION = /^solution(\/[^/]+|(\.[a-z]{2})?)\.py$/;
/** The judge's files, and notes for other teachers. */
const PRIVATE = /^(evaluation|preparation)\/|^readme\./i;

export const convention: Convention = {
  name: "Dodona",
  claimFiles(course) {
    const shared = new Map(
      findUnits(course, "dirconfig.json").map((it) => [
        it.folder,
        readManifest(course, it.manifest),
      ]),
    );
    const units = findUnits(course, "config.json").filter(({ names }) =>
      names.some((name) => DESCRIPTION.test(name)),
    );
    return [
      ...units.flatMap((unit) => claimUnit(unit, course, shared)),
      ...claimStrays(course, units),
    ];
  },
};

function claimUnit(unit: Unit, course: Course, shared: ReadonlyMap<string, unknown>): FileClaim[] {
  const above = foldersOf(unit.manifest).map((_, depth, all) => all.slice(0, depth + 1).join("/"));
  const inherited = [...above.toReversed(), "."].map((folder) => shared.get(folder));
  const configs = [readManifest(course, unit.manifest), ...inherited];
  const setting = (...keys: string[]): string | undefined =>
    configs.map((config) => textAt(config, ...keys)).find(Boolean);
  const named = (pattern: RegExp): string[] => unit.names.filter((name) => pattern.test(name));

  const wanted = course.locale.toLowerCase().slice(0, 2);
  const statement = inLanguage(named(DESCRIPTION), wanted);
  const language = languageOf(statement ?? "") ?? wanted;
  const title = [language, "en", "nl"]
    .map((it) => setting("description", "names", it))
    .find(Boolean);
  // Many tools have a config.json.
  if (!title && !statement?.includes("/")) return [];
  if (setting("type") === "content") return passOver(unit, "site page", "it is a page to read");
  const solutions = named(SOLUTION);
  const isOtherSolved = solutions.length === 0 && named(/^solution\/solution\./).length > 0;
  const programming =
    setting("programming_language") ?? (isOtherSolved ? "another language" : "python");
  if (!/^python/i.test(programming))
    return passOver(unit, "other language", `it is in ${programming}`);

  const isFirst = (name: string): boolean => posix.basename(name).startsWith("solution");
  const solution =
    inLanguage(solutions.filter(isFirst), language) ?? inLanguage(solutions, language);
  const variants = solutions.filter((name) => [language, undefined].includes(languageOf(name)));
  const modules = named(/^workdir\//).filter((name) => kindOf(name) === "python");
  const boilerplate = inLanguage(named(BOILERPLATE), language);
  const starter = boilerplate && course.read(unit.pathOf(boilerplate));
  const as = (role: Role, names: string[]): [Role, string][] => names.map((name) => [role, name]);
  return claimExercise(unit, {
    ...{ title, statement, solution },
    starter: starter?.trim() ? starter : undefined,
    members: [...as("variant", variants), ...as("support", modules)],
    hidingOf: (name) => (PRIVATE.test(name) ? "always" : undefined),
  });
}

/** The version in a language, or else the one for all, or else the English one, or else any. */
function inLanguage(names: readonly string[], language: string): string | undefined {
  const versions = [language, undefined, "en"].map((it) =>
    names.find((name) => languageOf(name) === it),
  );
  return versions.find(Boolean) ?? names[0];
}

function languageOf(name: string): string | undefined {
  return /\.([a-z]{2})$/.exec(name.replace(/\.(md|html|py)$/, ""))?.[1];
}
