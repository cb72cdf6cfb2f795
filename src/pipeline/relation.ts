import { HerbariumError } from "../model/problem.ts";

/** The key of each of Allen's 13 relations, with `x` the subject's span and `y` the object's. */
export const ALLEN_KEYS = {
  contains: "x≤y≤y≤x",
  during: "y≤x≤x≤y",
  equals: "x=y≤x=y",
  before: "x≤x≤y≤y",
  after: "y≤y≤x≤x",
  starts: "x=y≤x≤y",
  "started by": "y=x≤y≤x",
  finishes: "y≤x≤x=y",
  "finished by": "x≤y≤y=x",
  meets: "x≤x=y≤y",
  "met by": "y≤y=x≤x",
  overlaps: "x≤y≤x≤y",
  "overlapped by": "y≤x≤y≤x",
} as const;

export const NAMED_KEYS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(ALLEN_KEYS),
  ["ended by", ALLEN_KEYS["finished by"]],
  ["ends", ALLEN_KEYS.finishes],
  ["equal", ALLEN_KEYS.equals],
  ["in", ALLEN_KEYS.during],
  ["inside", ALLEN_KEYS.during],
  ["is", ALLEN_KEYS.equals],
]);

export interface Relation {
  /** The four endpoints in order, with `<`, `≤` or `=` between each two: one of 162 keys. */
  readonly key: string;
  readonly negated: boolean;
}

/** Understands a name, a synonym, a key or a formula, possibly negated. */
export function parseRelation(text: string): Relation | undefined {
  const spelled = text.toLowerCase().trim();
  const words = spelled.replace(/^!/, "").trim().split(/\s+/);
  const negations = words.filter((word) => word === "not").length + Number(spelled[0] === "!");
  const kept = words.filter((word) => word !== "not");
  const name = (kept.length > 1 ? kept.filter((word) => word !== "is") : kept).join(" ");
  const key = NAMED_KEYS.get(name) ?? keyOfFormula(name);
  return key === undefined || negations > 1 ? undefined : { key, negated: negations === 1 };
}

/** Like `parseRelation`, for a text that must be a relation. */
export function relationOf(text: string): Relation {
  const relation = parseRelation(text);
  if (relation) return relation;
  throw new HerbariumError({ message: `unknown relation ${JSON.stringify(text)}` });
}

function keyOfFormula(formula: string): string | undefined {
  // Stripping these signs like the rest would turn `x >= y` and `x != y` into equalities.
  if (/[>≥!≠]/.test(formula)) return undefined;
  const signs = formula
    .replaceAll("<=", "≤")
    .replaceAll("==", "=")
    .replace(/[^xy<=≤]/g, "");
  if (signs === "x=y" || signs === "y=x") return ALLEN_KEYS.equals;
  const count = (text: string, letter: string): number => text.split(letter).length - 1;
  const key = signs.replace(/[xy]/g, (end) => (count(signs, end) === 1 ? `${end}≤${end}` : end));
  return /^[xy](?:[<=≤][xy]){3}$/.test(key) && count(key, "x") === 2 ? key : undefined;
}
