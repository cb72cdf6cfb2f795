import type { ValueType } from "./value-type.ts";
import type { Scope } from "./scopes.ts";

/** What is known of each thing that a collection holds. One may stand for all. */
export type Contents = readonly (Meaning | undefined)[];

interface Value {
  readonly kind: "value";
  readonly of: ValueType;
  /** The items of a collection, or the keys of a dictionary. */
  readonly items?: Contents | undefined;
  readonly values?: Contents | undefined;
}

/** What an expression is certain to be. */
export type Meaning =
  | Value
  /** An object of a library, and so of no built-in type, by its family: `turtle`, `file`. */
  | { readonly kind: "foreign"; readonly of: string }
  /** By its dotted name, such as `os.path`. */
  | { readonly kind: "module"; readonly of: string }
  /** Anything else in a module, by its dotted name: `math.cos`, `builtins.len`. */
  | { readonly kind: "member"; readonly of: string }
  /** A function or a class of the program, or an instance of that class. */
  | { readonly kind: "definition" | "instance"; readonly of: Scope };

export function valueOfType(type: ValueType | undefined): Meaning | undefined {
  return type && { kind: "value", of: type };
}

export function typeOf(meaning: Meaning | undefined): ValueType | undefined {
  return meaning?.kind === "value" ? meaning.of : undefined;
}

export function familyOf(meaning: Meaning | undefined): string | undefined {
  return meaning?.kind === "foreign" ? meaning.of : undefined;
}

export function memberName(meaning: Meaning | undefined): string | undefined {
  return meaning?.kind === "member" ? meaning.of : undefined;
}

/** A name that nothing binds is taken for a built-in, though a fragment may just lack its binding. */
export function isUnbound(meaning: Meaning): boolean {
  return memberName(meaning)?.startsWith("builtins.") ?? false;
}

/** What two meanings agree on. */
export function common(a: Meaning | undefined, b: Meaning | undefined): Meaning | undefined {
  if (a?.kind !== b?.kind || a?.of !== b?.of) return undefined;
  if (a?.kind !== "value" || b?.kind !== "value" || !a.items) return a;
  return { ...a, items: merge(a.items, b.items), values: merge(a.values, b.values) };
}

/** An empty collection agrees with any. Two of the same length are compared rank by rank. */
function merge(a: Contents | undefined, b: Contents | undefined): Contents | undefined {
  if (!a || !b) return undefined;
  if (a.length === 0 || b.length === 0) return [...a, ...b];
  if (a.length === b.length) return a.map((item, rank) => common(item, b[rank]));
  return [[...a, ...b].reduce(common)];
}
