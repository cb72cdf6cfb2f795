/** Finds the rule that joins two sets of paths, where they differ only by a number or a name. */
import { extensionOf, withoutExtension } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import { solutionSign } from "../../sources/conventions/guesses/names.ts";

export interface Subject {
  readonly file: string;
  /** That of a section. */
  readonly number?: string | undefined;
}

export interface Proposal {
  readonly statement: string;
  readonly solution: string;
  /** How many pairs it makes. */
  readonly count: number;
}

/** A pattern with a hole wherever some paths differ, and what each of them has in the holes. */
interface Family {
  readonly template: string;
  readonly rows: readonly (readonly string[])[];
}

const HOLE = "\0";
const NAMES = ["a", "b", "c", "d"];
const MOST_FAMILIES = 6;

export function proposeRule(
  statements: readonly Subject[],
  solutions: readonly string[],
): Proposal | undefined {
  const answers = familiesOf(solutions.map((file) => ({ file })));
  const proposals = familiesOf(statements).flatMap((asked) =>
    answers.flatMap((answer) => proposalsFor(asked, answer)),
  );
  return proposals.sort((a, b) => b.count - a.count)[0];
}

/** By their numbers alone, then by any part of a name. */
function familiesOf(subjects: readonly Subject[]): Family[] {
  const mark = ({ number }: Subject): string => (number ? `#${HOLE}` : "");
  const byNumber = groupBy(subjects, (it) => it.file.replace(/\d+/g, HOLE) + mark(it));
  const numbered = [...byNumber].map(([template, same]) => ({
    template,
    rows: same.map(({ file, number }) => [
      ...(file.match(/\d+/g) ?? []),
      ...(number ? [number] : []),
    ]),
  }));
  const byDepth = groupBy(
    subjects,
    (it) => `${it.file.split("/").length}${extensionOf(it.file)}${mark(it)}`,
  );
  const largest = (families: Family[]): Family[] =>
    families
      .filter(({ rows }) => rows.length > 1 && (rows[0] ?? []).length <= NAMES.length)
      .sort((a, b) => b.rows.length - a.rows.length)
      .slice(0, MOST_FAMILIES);
  return [...largest(numbered), ...largest([...byDepth.values()].map(namedFamily))];
}

function namedFamily(subjects: readonly Subject[]): Family {
  const paths = subjects.map(({ file }) => withoutExtension(file).split("/"));
  const rows = subjects.map((): string[] => []);
  const segments = (paths[0] ?? []).map((first, depth) => {
    const names = paths.map((path) => path[depth] ?? "");
    if (names.every((name) => name === first)) return first;
    const words = first.split(/(?<=[ ._-])|(?=[ ._-])|(?<=\D)(?=\d)/);
    const starts = words.map((_, at) => words.slice(0, at).join("")).reverse();
    const start = starts.find((it) => names.every((name) => name.startsWith(it))) ?? "";
    const ends = words.map((_, at) => words.slice(at + 1).join(""));
    const end =
      ends.find((it) => names.every((name) => name.slice(start.length + 1).endsWith(it))) ?? "";
    names.forEach((name, at) => rows[at]?.push(name.slice(start.length, name.length - end.length)));
    return `${start}${HOLE}${end}`;
  });
  subjects.forEach(({ number }, at) => number && rows[at]?.push(number));
  const { file = "", number } = subjects[0] ?? {};
  const template = `${segments.join("/")}${extensionOf(file)}${number ? `#${HOLE}` : ""}`;
  return { template, rows };
}

/** Tries each way to match the holes of the statements that vary with those of the solutions. */
function proposalsFor(asked: Family, answer: Family): Proposal[] {
  const own = varyingHoles(asked);
  const isNamed = solutionSign(answer.template) !== undefined;
  const valueOf = (row: readonly string[], holes: readonly number[]): string =>
    holes.map((hole) => (row[hole] ?? "").toLowerCase().replace(/^0+(?=\d)/, "")).join("/");
  return arrangements(holesOf(answer), own.length).flatMap((holes) => {
    const given = new Set(answer.rows.map((row) => valueOf(row, holes)));
    const count = asked.rows.filter((row) => given.has(valueOf(row, own))).length;
    // Two short lists of numbers agree by chance, unless one is said to be solutions.
    const compared = isNamed ? Math.min : Math.max;
    const isSound =
      count > (isNamed ? 1 : 2) && count * 3 >= compared(asked.rows.length, answer.rows.length) * 2;
    // Where two solutions have the same values, the rule cannot tell them apart.
    if (!isSound || own.length === 0 || given.size * 3 < answer.rows.length * 2) return [];
    return { statement: fill(asked, own), solution: fill(answer, holes), count };
  });
}

const holesOf = ({ rows }: Family): number[] => [...(rows[0] ?? []).keys()];

function varyingHoles(family: Family): number[] {
  return holesOf(family).filter((hole) => new Set(family.rows.map((row) => row[hole])).size > 1);
}

function arrangements(items: readonly number[], length: number): number[][] {
  if (length === 0) return [[]];
  return items.flatMap((item, at) =>
    arrangements(items.toSpliced(at, 1), length - 1).map((rest) => [item, ...rest]),
  );
}

function fill(family: Family, named: readonly number[]): string {
  const varying = varyingHoles(family);
  let hole = -1;
  return family.template.replaceAll(HOLE, () => {
    const name = NAMES[named.indexOf(++hole)];
    const constant = family.rows[0]?.[hole] ?? "";
    return name ? `{${name}}` : varying.includes(hole) ? "*" : constant;
  });
}
