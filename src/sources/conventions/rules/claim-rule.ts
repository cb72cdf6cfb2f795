/** Makes the exercises that one rule of the settings states. */
import { counted } from "../../../model/counted.ts";
import { groupBy } from "../../../model/group-by.ts";
import type { Warn } from "../../../model/problem.ts";
import type { ExerciseClaim, Outline, Piece } from "../pieces.ts";
import { normalValue, type Bindings } from "./pattern.ts";
import type { Term } from "./read-rules.ts";

/** By file. It lacks those that could not be read. */
type Outlines = ReadonlyMap<string, Outline>;

interface Named {
  readonly term: Term;
  readonly path: string;
  readonly file: string;
  readonly piece: Piece | undefined;
  readonly bindings: Bindings;
}

/** Each statement makes an exercise. In a rule without one, each solution does, or each starter. */
export function claimRule(terms: readonly Term[], outlines: Outlines, warn: Warn): ExerciseClaim[] {
  const leading = terms.filter(({ role }) => role === terms[0]?.role);
  const leaders = leading.flatMap((term) => find(term, new Map(), outlines));
  const exercises = [...groupBy(leaders, keyOf).values()].map((own) => {
    const bindings = own[0]?.bindings ?? new Map<string, string>();
    const others = terms.slice(leading.length).flatMap((term) => findFor(term, bindings, outlines));
    return [...own, ...others.filter(({ path }) => own.every((it) => it.path !== path))];
  });
  const used = groupBy(exercises.flat(), ({ term }) => term);
  for (const term of terms) warnIfUnused(term, used.get(term) ?? [], warn);
  return exercises.map(claimOf);
}

function keyOf({ term, path, bindings }: Named): string {
  const values = [...bindings].map(([name, value]) => `${name}=${normalValue(value)}`).sort();
  return JSON.stringify([values, term.hasWildcard && path]);
}

/** "Exercise 3.2" of the third sheet may well be filed as its exercise 2. */
function findFor(term: Term, bindings: Bindings, outlines: Outlines): Named[] {
  const found = find(term, bindings, outlines);
  const short = [...bindings].map(
    ([name, it]) => [name, it.replace(/^[\d.]+\.(?=\d+$)/, "")] as const,
  );
  const differs = short.some(([name, value]) => bindings.get(name) !== value);
  return found.length === 0 && differs ? find(term, new Map(short), outlines) : found;
}

function find(term: Term, known: Bindings, outlines: Outlines): Named[] {
  return term.files.flatMap((file): Named[] => {
    const bindings = term.match(file, known);
    const outline = outlines.get(file);
    if (!bindings || (!outline && (term.role === "statement" || term.section))) return [];
    if (!outline || !term.section)
      return [{ term, path: file, file, piece: outline?.whole, bindings }];

    const { section: name } = term;
    const wanted = bindings.get(name) ?? (/^\d/.test(name) ? name : undefined);
    return numbered(outline).flatMap(([number, piece]) => {
      const isWanted = wanted === undefined || `.${number}`.endsWith(`.${normalValue(wanted)}`);
      const own = new Map([[name, number], ...bindings]);
      return isWanted ? { term, path: piece.path, file, piece, bindings: own } : [];
    });
  });
}

/** Sections go by their rank, unless each bears a number of its own. */
function numbered({ whole, sections }: Outline): [string, Piece][] {
  const pieces = sections.length > 0 ? sections : [whole];
  const numbers = pieces.map((piece) => piece.numbers.join("."));
  const bearing = numbers.filter(Boolean);
  const areOwn = bearing.length > pieces.length / 2 && new Set(bearing).size === bearing.length;
  return pieces.map((piece, at) => [areOwn ? numbers[at] || piece.path : String(at + 1), piece]);
}

function claimOf(named: readonly Named[]): ExerciseClaim {
  const as = (role: Term["role"]): Named[] => named.filter(({ term }) => term.role === role);
  const [solution, ...variants] = as("solution");
  const others = named.flatMap(({ term: { role }, path }) =>
    role === "statement" || role === "solution" ? [] : { path, role },
  );
  return {
    statements: as("statement").flatMap(({ piece }) => piece ?? []),
    solution: solution?.path,
    others: [...others, ...variants.map(({ path }) => ({ path, role: "variant" as const }))],
    evidence: "settings",
    why: "a rule of the option exercises names it",
  };
}

function warnIfUnused({ name, role, files }: Term, used: readonly Named[], warn: Warn): void {
  const taken = new Set(used.map(({ file }) => file));
  const [first, ...others] = files.filter((file) => !taken.has(file));
  if (files.length === 0) {
    const hint = "Patterns start from the content folder. A PDF or a Word file cannot be read.";
    warn({ message: `${name} of the option "exercises" matches no file`, hint });
  } else if (first !== undefined && (role === "solution" || used.length === 0)) {
    const more = others.length > 0 ? `, and ${counted(others.length, "other file")}` : "";
    const message = `${name} names this file${more}, but no exercise has the same placeholders`;
    warn({
      file: first,
      message,
      hint: "Compare its numbers and names with those of the statements.",
    });
  }
}
