/** Files that are versions of one thing: in several languages, or for students and for teachers. */
import { posix } from "node:path";
import { extensionOf, isPage, withoutExtension } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import { isLanguageTag } from "../../lexicon/matcher.ts";
import { twinName } from "../../lexicon/statements.ts";
import type { FileClaim } from "../claims.ts";
import { namesStatement } from "./folder/statements.ts";
import { isAccessory, looseFiles, type Candidate, type Guess } from "./guess.ts";
import { resembles } from "./signs.ts";

const SUFFIX = /[._-]([a-z]{2}(?:[_-][A-Z]{2})?)$/;

/** `tides.en.md`, `tides.nl.md`. A file with no suffix is the original, in a language unknown. */
export const chooseLanguage: Guess = (groups, { locale }) => {
  const files = looseFiles(groups).filter(({ role }) => role !== "exercise");
  const versions = groupBy(files, ({ path }) => withoutLanguage(path) + extensionOf(path));
  const wanted = [locale.toLowerCase(), locale.toLowerCase().split("-")[0], undefined, "en"];
  return [...versions.values()].filter(areVersions).flatMap((same) => {
    const [chosen = same[0]] = wanted.flatMap((tag) => same.filter((it) => languageOf(it) === tag));
    return same.flatMap((file) => (chosen && file !== chosen ? asVersion(file, chosen) : []));
  });
};

function languageOf({ path }: Pick<Candidate, "path">): string | undefined {
  const tag = SUFFIX.exec(withoutExtension(path))?.[1];
  return tag && isLanguageTag(tag) ? tag.toLowerCase().replace("_", "-") : undefined;
}

function withoutLanguage(path: string): string {
  return languageOf({ path }) ? withoutExtension(path).replace(SUFFIX, "") : withoutExtension(path);
}

/** `sort_it.py` is no Italian `sort.py`: for programs it takes a dot, or English as a suffix too. */
function areVersions(files: readonly Candidate[]): boolean {
  const isPlain = (file: Candidate): boolean =>
    isPage(file.kind) ||
    languageOf(file) === "en" ||
    (languageOf(file) !== undefined && posix.basename(withoutExtension(file.path)).includes("."));
  return files.length > 1 && files.some(languageOf) && files.some(isPlain);
}

function asVersion({ path, kind, role }: Candidate, chosen: Candidate): FileClaim {
  const grounds = { evidence: "name", why: `it is ${chosen.path} in another language` } as const;
  if (role === "test" || (isPage(kind) && namesStatement({ path, role })))
    return { path, passedOver: "notes", ...grounds };
  return { path, role: "copy", belongsWith: chosen.path, ...grounds };
}

/** `tides_student.py` is the starter of `tides_teacher.py`, unless it is an exercise on students. */
export const joinTwins: Guess = (groups, { isWithheld }) => {
  const files = groups.map(({ main }) => main).filter((it) => !isPage(it.kind) && !isAccessory(it));
  const teachers = groupBy(files, ({ path }) => twinName(path, "teacher"));
  return files.flatMap((file): FileClaim | [] => {
    const { path } = file;
    const name = twinName(path, "student");
    const [twin, rival] = name === undefined ? [] : (teachers.get(name) ?? []);
    if (!twin || rival || !resembles(file, twin) || isWithheld(path) !== isWithheld(twin.path))
      return [];
    const why = `it is the students' version of ${twin.path}`;
    const folder = groups.find(({ main }) => main === file)?.folder;
    return { path, role: "starter", belongsWith: twin.path, folder, evidence: "name", why };
  });
};
