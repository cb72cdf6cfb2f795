import picomatch from "picomatch";
import { createWatchdog } from "../../../../src/catalogue/watchdog.ts";
import { SOURCE_EXTENSIONS } from "../../../../src/model/file-kinds.ts";
import { HerbariumError, type Warn } from "../../../../src/model/problem.ts";
import { didYouMean } from "../../../../src/model/suggest.ts";
import { compilePattern } from "../../../../src/patterns/compile.ts";

type Matcher = (path: string) => boolean;

/** YAML leaves in the text the quotes that a word processor puts, and those of Markdown. */
const QUOTES = /^[\s\p{Quotation_Mark}`]+|[\s\p{Quotation_Mark}`]+$/gu;

/** What a regular expression has, and a name or a glob hardly ever. */
const EXPRESSION_SIGN = /\.[*+?]|\\[.dws]|[|^$]|\][+{]|\)[+?{]/;

/** Between double quotes, YAML reads the `\t` of `"exams\tuesday.py"` as a tab. */
const ESCAPES = {
  "\0": "0",
  "\x07": "a",
  "\b": "b",
  "\x1b": "e",
  "\f": "f",
  "\n": "n",
  "\r": "r",
  "\t": "t",
  "\v": "v",
  "\x85": "N",
  "\xa0": "_",
  "\u2028": "L",
  "\u2029": "P",
};

interface Collection {
  /** The name of the content folder. */
  readonly folder: string;
  readonly paths: readonly string[];
}

/** The paths that any of the patterns names. One that names nothing is reported: it may be a typo. */
export function matchPaths(
  patterns: readonly string[],
  { folder, paths }: Collection,
  warn: Warn,
): Set<string> {
  const matched = patterns.flatMap((pattern) => {
    const hits = [pattern, fromFolder(pattern, folder)]
      .map((it) => filterInTime(paths, it))
      .find(({ length }) => length > 0);
    if (hits) return hits;
    warn({
      message: `the pattern "${pattern}" of the option "publish" matches no program`,
      hint: didYouMean(pattern, paths) ?? "Patterns start from the content folder.",
    });
    return [];
  });
  return new Set(matched);
}

/** Other options start from the root of the project, so a pattern may well do so too. */
function fromFolder(pattern: string, folder: string): string {
  const pieces = unquote(pattern).split(/([/\\])/);
  const rank = pieces.map(fold).indexOf(fold(folder));
  return rank < 0 ? pattern : pieces.slice(rank + 2).join("");
}

function filterInTime(paths: readonly string[], pattern: string): string[] {
  return createWatchdog()(
    () => paths.filter(pathMatcher(pattern)),
    () => ({
      message: `the pattern "${pattern}" of the option "publish" takes too long`,
      hint: "Name a folder, or write a glob such as exams/*.py.",
    }),
  );
}

/**
 * Every doubt is settled toward a match, since a match only holds a program back: a path need
 * only fit one reading of the pattern, at any case and in any Unicode form.
 */
export function pathMatcher(pattern: string): Matcher {
  const matchers = spellingsOf(pattern).flatMap((it) => [asGlob(it), ...asExpression(it)]);
  return (path) => matchers.some((matches) => matches(fold(path)));
}

export function anyPattern(patterns: readonly string[]): Matcher {
  const matchers = patterns.map(pathMatcher);
  return (path) => matchers.some((matches) => matches(path));
}

/** The pattern as it is, then without the slips of whoever typed it, such as a list in one text. */
function spellingsOf(pattern: string): string[] {
  const unescaped = Object.entries(ESCAPES).reduce(
    (text, [character, letter]) => text.replaceAll(character, `\\${letter}`),
    pattern,
  );
  const items = /[{[(]/.test(pattern) ? [] : pattern.split(/[,;]/);
  const mended = [pattern, unescaped, ...items].map(unquote).filter(Boolean);
  return [...new Set([pattern, ...mended])];
}

/** Brackets may be literal, a backslash may be a slash, and a bare name applies at any depth. */
function asGlob(pattern: string): Matcher {
  const trim = (glob: string): string => glob.replace(/^\.?\/+|\/+$/g, "") || "**";
  const slashed = trim(fold(pattern).replace(/\\+/g, "/"));
  const starsOnly = slashed.replace(/[()[\]{}?+@!|]/g, "\\$&");
  const globs = [trim(fold(pattern)), slashed, starsOnly].flatMap((glob) => {
    const placed = glob.includes("/") ? glob : `**/${glob}`;
    return [placed, `${placed}/**`, ...SOURCE_EXTENSIONS.map((it) => placed + it)];
  });
  return picomatch(globs, { dot: true, nonegate: true });
}

/** As a pipeline reads it, but from the start of any name of the path. */
function asExpression(pattern: string): Matcher[] {
  const sources = [pattern, pattern.replace(/\\+/g, "/")].map((it) => it.replace(/^\.\//, ""));
  return sources.flatMap((source) => {
    if (!EXPRESSION_SIGN.test(source)) return [];
    try {
      const expression = compilePattern(`(?i)(?:.*/)?(?:${plain(source)})`, "anywhere");
      return [(path: string) => expression.test(path)];
    } catch (error) {
      if (error instanceof HerbariumError) return [];
      throw error;
    }
  });
}

function unquote(text: string): string {
  return text.replace(QUOTES, "");
}

/** Undoes what a word processor or a file system makes of the characters typed. */
function plain(text: string): string {
  return text
    .normalize("NFKC")
    .replaceAll("’", "'")
    .replace(/\p{Dash}/gu, "-");
}

function fold(path: string): string {
  return plain(path).toLowerCase();
}
