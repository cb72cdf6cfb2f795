/** A glob with placeholders, and perhaps a section: `sheets/week{w}.tex#{n}`. */
import picomatch from "picomatch";
import { numbersIn } from "../../lexicon/statements.ts";

/** The value of each placeholder. */
export type Bindings = ReadonlyMap<string, string>;

export interface Pattern {
  readonly written: string;
  /** What follows `#`: the name of a placeholder, or a number. */
  readonly section: string | undefined;
  /** Whether it tells its files apart by something else than placeholders. */
  readonly hasWildcard: boolean;
  /** The values that make it name a path, besides those that are known already. */
  match(path: string, known?: Bindings): Bindings | undefined;
}

const PLACEHOLDER = /\{(\p{L}[\p{L}\d_]*)\}/gu;
/** It passes through the translation of a glob unchanged. */
const STAND_IN = /placeholder(\d+)_/g;
/** A number is taken whole, so that `{n}*` reads 12 in `12b`. */
const ANY_VALUE = String.raw`\d+(?!\d)|[^/]+?`;

export function compilePattern(written: string): Pattern {
  const [, file = written, section] = /^(.+)#\{?([\p{L}\d_.]+)\}?$/u.exec(written) ?? [];
  const glob = file
    .normalize()
    .replaceAll("\\", "/")
    .replace(/^\.?\//, "");
  const names: string[] = [];
  const marked = glob
    .replace(PLACEHOLDER, (_, name: string) => `placeholder${names.push(name) - 1}_`)
    .replace(/[()]/g, "\\$&");
  const { source } = picomatch.makeRe(marked, { dot: true });
  const compiled = new Map<string, RegExp>();

  function expressionFor(known: Bindings): RegExp {
    const seen = new Set<string>();
    const filled = source.replace(STAND_IN, (_, rank: string) => {
      const name = names[Number(rank)] ?? "";
      const value = known.get(name);
      if (value !== undefined) return sourceOfValue(value);
      return seen.has(name) ? `\\k<${name}>` : (seen.add(name), `(?<${name}>${ANY_VALUE})`);
    });
    const expression = compiled.get(filled) ?? new RegExp(filled, "i");
    compiled.set(filled, expression);
    return expression;
  }

  const expressions = new WeakMap<Bindings, RegExp>();
  const none: Bindings = new Map();
  return {
    written,
    section,
    hasWildcard: /[*?]/.test(glob),
    match(path, known = none) {
      const expression = expressions.get(known) ?? expressionFor(known);
      expressions.set(known, expression);
      const found = expression.exec(path.normalize());
      return found ? new Map([...known, ...Object.entries(found.groups ?? {})]) : undefined;
    },
  };
}

/** Numbers compare as numbers, whatever parts those of `2.1`. */
function sourceOfValue(value: string): string {
  if (!/^\d+([._-]\d+)*$/.test(value)) return value.replace(/[\\^$.|?*+()[\]{}]/g, "\\$&");
  const numbers = numbersIn(value).map((number) => `0*${number}`);
  return String.raw`(?<!\d)${numbers.join("[._-]")}(?!\d)`;
}

/** The same for two values that a pattern cannot tell apart. */
export function normalValue(value: string): string {
  return /^[\d._-]+$/.test(value) ? numbersIn(value).join(".") : value.toLowerCase();
}
