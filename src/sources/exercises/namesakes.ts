/** Finds the files that are no part of a source, yet hold it back if they are held back. */
import { posix } from "node:path";
import { extensionOf, formatOf, kindOf, withoutExtension } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import type { CourseFile } from "../conventions/convention.ts";
import { namesStatement } from "../conventions/guesses/folder/statements.ts";
import { homeOf, subjectOf } from "../conventions/guesses/names.ts";
import { findFrontMatter, hasTitle } from "../formats/front-matter-block.ts";
import { plainSigns } from "../formats/publication.ts";
import { mayHaveWithholdingKey, withoutAnswerWords } from "../lexicon/markers.ts";
import { fold } from "../lexicon/matcher.ts";
import { foldersOf, stemOf, type TextFile } from "../text/files.ts";
import type { Source } from "./types.ts";

/** Formats that are never read as statements, but in which a teacher may write an instruction. */
const OTHER_PAGES = /^\.(mdx|adoc|org|typ)$/;

/** In `exam_solution2.py`, the number may be that of the solution. */
const SERIAL = /\d+(?=\.\w+$)/;

interface Name {
  readonly path: string;
  /** Its folders, then its own name, each without the words that make it a key or a copy. */
  readonly segments: readonly string[];
  readonly isKey: boolean;
}

/**
 * Gives each source the files that it is named after, with the text of those that are pages, and the
 * front matter of the pages that speak for a folder above it.
 */
export function withNamesakes(
  sources: readonly Source[],
  paths: readonly string[],
  pageAt: (path: string) => CourseFile,
): Source[] {
  const originalsOf = createOriginalFinder(paths.filter((it) => formatOf(it) ?? isPage(it)));
  const instructionIn = (path: string): CourseFile[] =>
    (isPage(path) ? [pageAt(path)] : []).filter(({ text }) => mayInstruct(text));
  const taken = new Set(sources.flatMap(statementsOf));
  const folderPages = paths
    .filter(
      (path) => path.includes("/") && isPage(path) && namesStatement({ path, role: undefined }),
    )
    .flatMap(instructionIn)
    .filter(
      ({ path, text }) => /^readme$/i.test(stemOf(path)) || !(taken.has(path) || hasTitle(text)),
    )
    .map(({ path, text }) => ({ path, text: text.slice(0, findFrontMatter(text)?.end ?? 0) }))
    .filter(({ text }) => mayInstruct(text));

  return sources.map((source) => {
    const own = new Set([source.path, ...source.members.map(({ path }) => path)]);
    // A statement or a starter may lie in another folder than its solution.
    const given = source.members.filter(({ role }) => role === "statement" || role === "starter");
    const isAbove = (page: TextFile): boolean =>
      [source, ...given].some((file) => file.path.startsWith(`${posix.dirname(page.path)}/`));
    const { isKey, found } = originalsOf(source.path, given.length > 0);
    const originals = found.filter((path) => !own.has(path));
    const above = folderPages.filter((page) => isAbove(page) && !own.has(page.path));
    const namesakes = [...originals.flatMap(instructionIn), ...above];
    return {
      ...source,
      ...(namesakes.length > 0 && { namesakes }),
      ...(originals.length > 0 && { originals: { paths: originals, isKey } }),
    };
  });
}

/** `exam.md` speaks for `exam.py`, `exam_key.py` and `solutions/exam.py`. None of the keys speaks for it. */
function createOriginalFinder(
  paths: readonly string[],
): (path: string, isPresented: boolean) => { isKey: boolean; found: string[] } {
  const names = paths.map(nameOf);
  const byPath = new Map(names.map((name) => [name.path, name]));
  const byName = groupBy(names, ({ segments }) => keyOf(segments));
  const plain = names.filter(({ isKey }) => !isKey);
  const byFolder = groupBy(plain, ({ segments }) => keyOf(segments.with(-1, "")));
  // `solutions/final.py` answers `exams/final.py`.
  const byNameBeside = groupBy(
    plain.flatMap(({ path, segments }) =>
      segments.slice(0, -1).map((_, rank) => ({ path, key: keyOf(segments.with(rank, "")) })),
    ),
    ({ key }) => key,
  );

  return (path, isPresented) => {
    const { segments, isKey } = byPath.get(path) ?? nameOf(path);
    const key = keyOf(segments);
    const subject = nameOf(posix.join(homeOf(path), `${subjectOf(path)}.py`)).segments;
    const found = [
      ...(byName.get(key) ?? []).filter((it) => isKey || !it.isKey),
      ...((isKey && byName.get(keyOf(nameOf(path.replace(SERIAL, "")).segments))) || []),
      ...(byName.get(keyOf(subject)) ?? []).filter((it) => !it.isKey && isPage(it.path)),
      ...((segments.slice(0, -1).includes("") && byNameBeside.get(key)) || []),
      // `answers.py` may answer anything in its folder.
      ...((segments.at(-1) === "" && !isPresented && byFolder.get(key)) || []),
    ];
    return { isKey, found: [...new Set(found.map((it) => it.path))] };
  };
}

/** The same for `Exam-1.md`, `exam 1.py.md`, `exam1.py` and `exam_1_answers.py`. */
function nameOf(path: string): Name {
  const stem = stemOf(path);
  const written = [...foldersOf(path), kindOf(stem) ? withoutExtension(stem) : stem].map((name) =>
    (fold(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")).match(/\p{L}+|\d+/gu) ?? [name]).join(" "),
  );
  const bare = written.map(withoutAnswerWords);
  const isKey = bare.some((name, rank) => name !== written[rank]);
  return { path, isKey, segments: bare.map((name) => name.replace(/(?<!\d) | (?!\d)/g, "")) };
}

function keyOf(segments: readonly string[]): string {
  return [...segments.slice(0, -1).filter(Boolean), segments.at(-1)].join("/");
}

function isPage(path: string): boolean {
  const format = formatOf(path);
  return format
    ? format !== "python" && format !== "notebook"
    : OTHER_PAGES.test(extensionOf(path));
}

function mayInstruct(text: string): boolean {
  const hasKey = mayHaveWithholdingKey(findFrontMatter(text)?.yaml ?? "");
  return hasKey || /pub|herbarium|paroxython/i.test(plainSigns(text));
}

function statementsOf({ members }: Source): string[] {
  return members.filter(({ role }) => role === "statement").map(({ path }) => path);
}
