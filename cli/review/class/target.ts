/** What tells the answer to an exercise from a student's other files. */
import { readdirSync } from "node:fs";
import { basename, join, posix, resolve } from "node:path";
import type { Expectations } from "../../../src/course/review/types.ts";
import { kindOf, splitSection } from "../../../src/model/file-kinds.ts";
import {
  isCommonName,
  isHelperName,
  withoutRole,
} from "../../../src/sources/lexicon/file-names.ts";
import { anyOf, fold, lazyPattern } from "../../../src/sources/lexicon/matcher.ts";
import { stemOf } from "../../../src/sources/text/files.ts";
import { readSourceFile } from "../../../src/sources/read-source.ts";
import type { OpenExercise } from "../open-exercise.ts";

/** Code that the teacher gave out. */
export interface Handout {
  /** That of its file, without the extension. */
  readonly name: string;
  readonly text: string;
  /** A `neighbour` lies beside the exercise, and may be a library or another exercise. */
  readonly role: "starter" | "test" | "support" | "neighbour";
}

/** An exercise that the class is reviewed for. */
export interface Target {
  /** What reports call it. */
  readonly label: string;
  readonly expectations: Expectations;
  /** The names that a file which answers it may have, as `wordsOf` gives them. */
  readonly names: readonly string[];
  /** The same for its heading, if it is a section of a document. */
  readonly headings: readonly string[];
  /** The name by which its tests import the answer. */
  readonly moduleName: string;
  readonly solution: string;
  /** The functions and classes that its solution or its starter defines. */
  readonly definitions: ReadonlySet<string>;
  readonly handouts: readonly Handout[];
  /** The names of the other exercises beside it, as `wordsOf` gives them. */
  readonly neighbours: ReadonlySet<string>;
}

export function targetOf(
  { exercise, expectations, catalogue }: OpenExercise,
  label: string,
): Target {
  const { path, folder, title, moduleName, code, starter = "", files } = exercise;
  const { file, section } = splitSection(path);
  const stems = [file, ...files.filter(({ role }) => role === "starter").map((it) => it.path)]
    .map(stemOf)
    .concat(moduleName)
    .map(withoutRole);
  const telling = stems.filter((stem) => !isCommonName(stem));
  const place =
    folder !== undefined || telling.length === 0
      ? [basename(resolve(catalogue.directory, folder ?? posix.dirname(file)))]
      : [];
  const headings = section === undefined ? [] : [section, title];
  const members = files.flatMap(({ path: own, role, text, handout = text }): Handout[] =>
    role === "starter" || role === "test" || role === "support"
      ? [{ name: stemOf(own), text: handout, role }]
      : [],
  );
  const own = [file, ...files.map((it) => it.path)];
  const beside = readdirSync(resolve(catalogue.directory, folder ?? file, ".."), {
    withFileTypes: true,
  });
  const others = beside.filter((it) => (folder ? it.isDirectory() : kindOf(it.name)));
  return {
    label,
    expectations,
    names: [...telling, ...place, ...headings, title].map(wordsOf).filter((it) => it.trim()),
    headings: headings.map(wordsOf),
    moduleName,
    solution: code,
    definitions: definitionsOf(`${code}\n${starter}`),
    handouts: [
      ...(starter ? [{ name: moduleName, text: starter, role: "starter" } as const] : []),
      ...members,
      ...scriptsBeside(catalogue.directory, file, own, exercise.imports),
    ],
    neighbours: new Set(others.map(({ name }) => wordsOf(withoutRole(stemOf(name))))),
  };
}

function scriptsBeside(
  directory: string,
  file: string,
  own: readonly string[],
  imported: readonly string[],
): Handout[] {
  const folder = posix.dirname(file);
  const beside = readdirSync(join(directory, folder)).map((name) => posix.join(folder, name));
  return [...new Set([...imported, ...beside])].flatMap((path): Handout[] => {
    if (own.includes(path) || kindOf(path) !== "python") return [];
    try {
      const { text } = readSourceFile(directory, path, () => undefined);
      return [
        { name: stemOf(path), text, role: imported.includes(path) ? "support" : "neighbour" },
      ];
    } catch {
      // What cannot be read is the same as no student's file.
      return [];
    }
  });
}

const exerciseWord = lazyPattern(
  () => String.raw`(?<= )${anyOf("exercise", "exerciseBeforeNumber")}(?= \d)`,
  "g",
);

/** A name as words between spaces, so that `Ex01_MaxSum` and `exercise 1 - max sum` are equal. */
export function wordsOf(name: string): string {
  const words = fold(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")).match(/\p{L}+|\d+/gu) ?? [];
  const spaced = ` ${words.map((word) => word.replace(/^0+(?=\d)/, "")).join(" ")} `;
  return spaced.replace(exerciseWord(), "#");
}

export function namesExactly({ names }: Target, name: string): boolean {
  const joined = (words: string): string => words.replace(/(?<!\d) | (?!\d)/g, "");
  return names.map(joined).includes(joined(wordsOf(name)));
}

/** The length of the longest name of an exercise that stands in a name, or 0. */
export function nameLength(target: Target, name: string): number {
  const words = wordsOf(name);
  if (namesExactly(target, name)) return words.length;
  return Math.max(0, ...target.names.filter((it) => words.includes(it)).map((it) => it.length));
}

/** The functions and classes at the top of a program, even an invalid one, whose names tell something. */
export function definitionsOf(code: string): Set<string> {
  const names = code.matchAll(/^(?:async +)?(?:def|class) +([\p{L}\d_]+)/gmu);
  const all = Array.from(names, ([, name = ""]) => name);
  return new Set(all.filter((name) => !isCommonName(name) && !isHelperName(name)));
}
