import { codeOf, otherCases, quote, readEscapedLiteral } from "./characters.ts";
import type { Scanner } from "./scanner.ts";

/** The flags that change what a piece of pattern means. */
export type Flags = ReadonlySet<string>;

/** What goes between JavaScript's brackets, and whether the set is its complement. */
interface NamedSet {
  readonly members: string;
  readonly negated: boolean;
}

/** Each class in Unicode, then under the flag `a`. */
const CLASSES = new Map<string, readonly [unicode: string, ascii: string]>([
  ["alnum", ["\\p{Alpha}0-9", "A-Za-z0-9"]],
  ["alpha", ["\\p{Alpha}", "A-Za-z"]],
  ["ascii", ["\\0-\\x7f", "\\0-\\x7f"]],
  ["blank", ["\\p{Zs}\\t", " \\t"]],
  ["cntrl", ["\\p{Cc}", "\\0-\\x1f\\x7f"]],
  ["decimal", ["\\p{Nd}", "0-9"]],
  ["digit", ["0-9", "0-9"]],
  ["graph", ["\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}", "!-~"]],
  ["lower", ["\\p{Lowercase}", "a-z"]],
  ["print", ["\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\p{Zs}", " -~"]],
  ["punct", ["\\p{P}\\p{S}", "!-\\/:-@\\[-`\\{-~"]],
  ["space", ["\\p{White_Space}", " \\t-\\r"]],
  ["upper", ["\\p{Uppercase}", "A-Z"]],
  ["word", ["\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}", "\\w"]],
  ["xdigit", ["0-9A-Fa-f", "0-9A-Fa-f"]],
]);

const SHORTHANDS: Readonly<Record<string, string>> = {
  d: "decimal",
  h: "blank",
  s: "space",
  w: "word",
};

export function wordCharacter(flags: Flags): string {
  return `[${classMembers("word", flags)}]`;
}

function classMembers(name: string, flags: Flags): string | undefined {
  const ignoresCase = flags.has("i") && (name === "upper" || name === "lower");
  return CLASSES.get(ignoresCase ? "alpha" : name)?.[flags.has("a") ? 1 : 0];
}

/**
 * A POSIX class or a Unicode property. Python ignores case in its name, and `Script=` is optional
 * there.
 */
function membersOf(name: string, scanner: Scanner, flags: Flags): string {
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
  const properties = [name, capitalized, `Script=${capitalized}`].map((each) => `\\p{${each}}`);
  const members = classMembers(name.toLowerCase(), flags) ?? properties.find(isValid);
  const hint = "Use a POSIX class such as [[:upper:]], or a category or script such as \\p{Lu}.";
  return members ?? scanner.fail(`unknown character class "${name}"`, hint);
}

function isValid(expression: string): boolean {
  try {
    return Boolean(new RegExp(expression, "u"));
  } catch {
    return false;
  }
}

/** `\d`, `\W`, `\pL`, `\P{Greek}`… */
function readShorthand(scanner: Scanner, flags: Flags): NamedSet | undefined {
  const match = scanner.take(/\\(?:([dDhsSwW])|([pP])(?:([A-Z])|\{(\^?)([\w=]+)\}))/y);
  if (!match) return undefined;
  const [, shorthand = "", p, letter, caret, property] = match;
  const name = letter ?? property ?? SHORTHANDS[shorthand.toLowerCase()] ?? "";
  const negated = /[DSWP]/.test(p ?? shorthand) !== Boolean(caret);
  return { members: membersOf(name, scanner, flags), negated };
}

function readPosixClass(scanner: Scanner, flags: Flags): NamedSet | undefined {
  const [, caret, name] = scanner.take(/\[:(\^?)([\w=]+):\]/y) ?? [];
  return name ? { members: membersOf(name, scanner, flags), negated: Boolean(caret) } : undefined;
}

/** A shorthand or a set in brackets, translated. */
export function readSet(scanner: Scanner, flags: Flags): string | undefined {
  const shorthand = readShorthand(scanner, flags);
  if (shorthand) return bracket(shorthand);
  if (!scanner.skip("[")) return undefined;

  const negated = scanner.skip("^");
  const items: NamedSet[] = [];
  do {
    if (scanner.done()) scanner.fail('unclosed "["');
    const named = readShorthand(scanner, flags) ?? readPosixClass(scanner, flags);
    items.push(named ?? { members: readRange(scanner, flags), negated: false });
  } while (!scanner.skip("]"));

  const members = items.map((item) => (item.negated ? "" : item.members)).join("");
  const complements = items.filter((item) => item.negated).map(bracket);
  if (complements.length === 0) return bracket({ members, negated });
  // Brackets do not nest. Looking ahead keeps overlapping choices from multiplying the backtracking.
  return `(?:(?${negated ? "!" : "="}[${members}]|${complements.join("|")})[^])`;
}

function bracket({ members, negated }: NamedSet): string {
  return `[${negated ? "^" : ""}${members}]`;
}

function readRange(scanner: Scanner, flags: Flags): string {
  const first = readMember(scanner);
  const last = scanner.take(/-(?!\]|\\[dDhsSwWpP]|\[:\^?\w+:\]|$)/y) ? readMember(scanner) : first;
  if (codeOf(first) > codeOf(last)) scanner.fail(`backward range ${first}-${last}`);
  return `${quote(first)}-${quote(last)}${flags.has("i") ? otherCases(first, last) : ""}`;
}

function readMember(scanner: Scanner): string {
  return scanner.skip("\\") ? readEscapedLiteral(scanner) : scanner.next();
}
