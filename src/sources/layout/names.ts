/** What teachers' conventions say of a file, from its path alone. */
import { posix } from "node:path";
import { withoutExtension } from "../../model/file-kinds.ts";

const SOLUTION =
  "solutions?|sols?|soln|solved|answers?|corr|corrections?|corrig[eé]s?|soluci[oó]n(?:es)?|solu[cç][aã]o|soluzione|oplossing|решение|l(?:ö|oe)sung(?:en)?";
const STARTER =
  "starters?|start(?:er)?[_-]?code|templates?|skeletons?|stubs?|blanks?|todo|students?|handouts?";

const affix = (words: string): RegExp =>
  new RegExp(`^(?:${words})[ ._-]+(?=.)|(?<=.)[ ._-]+\\(?(?:${words})\\)?$`, "i");
const whole = (words: string): RegExp => new RegExp(`^(?:${words})$`, "i");

const SOLUTION_AFFIX = affix(`${SOLUTION}|hide`);
const STARTER_AFFIX = affix("starter|template|skeleton|stub|blank|todo");
const SOLUTION_NAME = whole(`(?:(?:model|reference|sample)[_-]?)?(?:${SOLUTION})(?:\\.hide)?`);
const STARTER_NAME = whole(STARTER);
const MAIN_NAME = whole("main|app|program|script|__main__|index|notebook|exercise|exo|task");
const HELPER_NAME = whole("helpers?|util(s|ities)?|lib|tools|common|constants|config|support");
const TEST_FOLDER = whole("tests?|testing|unit_?tests?");
const TEST_NAME = /^tests?(?:[_.-]|\d|$)|[_.-]tests?(?:[_.-]data)?$/i;

/** The subfolders that hold one part of an exercise. */
const PART_FOLDER = whole(`\\.meta|\\.docs|src|source|tests?|${SOLUTION}|${STARTER}`);

export function stemOf(path: string): string {
  return withoutExtension(posix.basename(path)).normalize();
}

/** A path less its extension, as any disk or any typist might spell it. */
export function nameKey(path: string): string {
  return withoutExtension(path).normalize().toLowerCase();
}

export function parentOf(path: string): string {
  return posix.basename(posix.dirname(path));
}

/** The folder that a file belongs to: `a` for `a/b.py`, and for `a/src/b.py` too. */
export function homeOf(path: string): string {
  const folder = posix.dirname(path);
  return PART_FOLDER.test(parentOf(path)) ? posix.dirname(folder) : folder;
}

/** Whether a file is kept from students by its name, as in LearnPack and Exercism. */
export function isHiddenFile(path: string): boolean {
  return /\.hide\.[^./]+$|(^|\/)\.meta\//i.test(path);
}

/** Whether a file lies in `.meta` or `.docs`, the only hidden folders that are read. */
export function isDotted(path: string): boolean {
  return /(^|\/)\./.test(path);
}

/** For a test, a word in its name or in that of its folder is enough. */
export function isHiddenTest(path: string): boolean {
  return /(?<![a-z])(hidden|secret|private)(?![a-z])/i.test(`${parentOf(path)}/${stemOf(path)}`);
}

/** `name` if it is only called a solution, `affix` or `folder` if it is that of some other file. */
export function solutionSign(path: string): "name" | "affix" | "folder" | undefined {
  const stem = stemOf(path);
  const isExample = parentOf(path) === ".meta" && /^(example|exemplar)$/.test(stem);
  if (isExample || SOLUTION_NAME.test(stem)) return "name";
  if (SOLUTION_AFFIX.test(stem)) return "affix";
  return path
    .split("/")
    .slice(0, -1)
    .some((it) => SOLUTION_NAME.test(it))
    ? "folder"
    : undefined;
}

/** `solution2.py`, `solution3_with_map.py` */
export function isNumberedSolution(path: string): boolean {
  return /^(solution|sol|answer)[ _-]?\d/i.test(stemOf(path));
}

export function isNamedStarter(path: string): boolean {
  const stem = stemOf(path);
  return STARTER_NAME.test(stem) || STARTER_AFFIX.test(stem) || STARTER_NAME.test(parentOf(path));
}

/** `main.py`, `app.py` and the like. */
export function isNamedMain(path: string): boolean {
  return MAIN_NAME.test(stemOf(path));
}

/** `utils.py` and the like. */
export function isNamedHelper(path: string): boolean {
  return HELPER_NAME.test(stemOf(path));
}

export function isNamedTest(path: string): boolean {
  return TEST_NAME.test(stemOf(path)) || /^Test[A-Z]/.test(stemOf(path));
}

export function isInTestFolder(path: string): boolean {
  return path
    .split("/")
    .slice(0, -1)
    .some((folder) => TEST_FOLDER.test(folder));
}

/** Whether a folder's name only says that it holds solutions, or starters. */
function isRoleFolder(name: string): boolean {
  return SOLUTION_NAME.test(name) || STARTER_NAME.test(name);
}

/** Whether two files lie in the same place, but for one folder at most. */
export function areParallel(a: string, b: string): boolean {
  const placeOf = (path: string): string[] =>
    path
      .split("/")
      .slice(0, -1)
      .filter((folder) => !isRoleFolder(folder));
  const [first, second] = [placeOf(a), placeOf(b)];
  const [longer, shorter] = first.length > second.length ? [first, second] : [second, first];
  return longer.length === shorter.length
    ? longer.join("/") === shorter.join("/")
    : longer.some((_, i) => longer.toSpliced(i, 1).join("/") === shorter.join("/"));
}

/** The name that `area.py`, `area_solution.py` and `test_area.py` share. */
export function subjectOf(path: string): string {
  const bare = stemOf(path).replace(SOLUTION_AFFIX, "").replace(STARTER_AFFIX, "");
  return bare
    .replace(/^Test(?=[A-Z])/, "")
    .replace(/^tests?[_.-]|[_.-]tests?$/i, "")
    .toLowerCase()
    .replace(/[ _.-]+/g, "_");
}

/** `README.es.md`, `README_fr.md` */
export function isTranslation(path: string): boolean {
  return /^(readme|instructions)[._-][a-z]{2}([_-][a-z]{2,4})?$/i.test(stemOf(path));
}
