import { readAnchor } from "./anchors.ts";
import { otherCases, quote, readEscapedLiteral } from "./characters.ts";
import { refuseUnsupported, scan, type Scanner } from "./scanner.ts";
import { readSet, type Flags } from "./sets.ts";

/** A pattern of Python's `regex` module, in JavaScript's dialect under the flag `u`. */
export interface Translation {
  readonly expression: string;
  /** The flags that hold for the whole pattern. */
  readonly flags: Flags;
  /** The JavaScript name of each group, by its Python number and by its Python name. */
  readonly groups: ReadonlyMap<string, string>;
}

interface State {
  readonly scanner: Scanner;
  readonly globalFlags: Set<string>;
  readonly groups: Map<string, string>;
  captures: number;
  atomics: number;
}

interface Context {
  readonly flags: Flags;
  /** In a lookbehind, matching runs from right to left. */
  readonly backwards: boolean;
  readonly depth: number;
}

const MAX_DEPTH = 100;

/**
 * Words and bars mean the same in both dialects. Taxonomies list hundreds, so a run of them is
 * copied in one step.
 */
const PLAIN_TEXT = /[\w:|]+(?![*+?{]|\(\?#)/y;

export function translate(source: string): Translation {
  const globalFlags = new Set<string>();
  for (;;) {
    const flags = new Set(globalFlags);
    const scanner = scan(source, "pattern");
    const state: State = { scanner, globalFlags, groups: new Map(), captures: 0, atomics: 0 };
    const expression = readAlternatives(state, { flags, backwards: false, depth: 0 });
    // Wherever it stands, `(?i)` holds from the start: read again once it is known.
    if (globalFlags.size > flags.size) continue;
    if (!scanner.done()) scanner.fail('unmatched ")"');
    return { expression, flags, groups: state.groups };
  }
}

function readAlternatives(state: State, context: Context): string {
  const { scanner } = state;
  let expression = "";
  for (;;) {
    skipComments(scanner, context.flags);
    if (scanner.done() || scanner.take(/(?=\))/y)) return expression;
    const plain = context.flags.size === 0 && scanner.take(PLAIN_TEXT)?.[0];
    if (plain) expression += plain;
    else if (scanner.skip("|")) expression += "|";
    else if (!readGlobalFlags(state)) expression += readRepetition(state, context);
  }
}

function skipComments(scanner: Scanner, flags: Flags): void {
  scanner.take(flags.has("x") ? /(?:\(\?#[^)]*\)|\s|#.*)*/y : /(?:\(\?#[^)]*\))*/y);
}

function readGlobalFlags({ scanner, globalFlags }: State): boolean {
  const letters = scanner.take(/\(\?((?:[abefiLmprsuwx]|V[01])+)\)/y)?.[1];
  for (const flag of checkFlags(letters ?? "", scanner)) globalFlags.add(flag);
  return letters !== undefined;
}

function checkFlags(letters: string, scanner: Scanner): string[] {
  const flags = letters.match(/V?./g) ?? [];
  const unsupported = flags.find((flag) => !/[aimsux0]/.test(flag));
  return unsupported ? scanner.refuse(`flag (?${unsupported})`) : flags;
}

const QUANTIFIER = /([*+?])|\{(?:(\d+)|(\d*),(\d*))\}/y;

function readRepetition(state: State, context: Context): string {
  const { scanner } = state;
  refuseUnsupported(scanner);
  const stray = scanner.take(QUANTIFIER);
  if (stray) {
    const hint = `Write .* for any text, or \\${stray[0]} for the character itself.`;
    scanner.fail(`nothing to repeat before "${stray[0]}"`, hint);
  }
  const atom = readAtom(state, context);
  skipComments(scanner, context.flags);
  const quantifier = scanner.take(QUANTIFIER);
  if (!quantifier) return atom;

  const [written, sign, exactly, least = "", most = ""] = quantifier;
  if (most && Number(least) > Number(most)) scanner.fail(`backward count ${written}`);
  const repetition = `(?:${atom})${sign ?? `{${exactly ?? `${least || 0},${most}`}}`}`;
  if (scanner.skip("+")) return atomic(repetition, state, context);
  return scanner.skip("?") ? `${repetition}?` : repetition;
}

/**
 * Imitates an atomic group: capture in a lookaround, which never backtracks, then match that
 * capture.
 */
function atomic(expression: string, state: State, { backwards }: Context): string {
  const name = `a${++state.atomics}`;
  const capture = `(?<${name}>${expression})`;
  return backwards ? `\\k<${name}>(?<=${capture})` : `(?=${capture})\\k<${name}>`;
}

function readAtom(state: State, context: Context): string {
  const { scanner } = state;
  const { flags } = context;
  const special = readAnchor(scanner, flags) ?? readSet(scanner, flags) ?? readBackreference(state);
  if (special !== undefined) return special;
  if (scanner.skip("(")) return readGroup(state, { ...context, depth: context.depth + 1 });
  if (scanner.skip(".")) return flags.has("s") ? "[^]" : "[^\\n]";
  const literal = scanner.skip("\\") ? readEscapedLiteral(scanner) : scanner.next();
  return flags.has("i") ? `[${quote(literal)}${otherCases(literal, literal)}]` : quote(literal);
}

function readBackreference({ scanner, groups }: State): string | undefined {
  const match = scanner.take(/\\(?![0-7]{3})([1-9]\d?)|\\g<([^>]+)>|\(\?P=([^)]+)\)/y);
  if (!match) return undefined;
  const name = groups.get(match[1] ?? match[2] ?? match[3] ?? "");
  const hint = "A backreference repeats what an earlier group in parentheses matched.";
  return name ? `\\k<${name}>` : scanner.fail(`no group for ${match[0]}`, hint);
}

function readGroup(state: State, context: Context): string {
  const { scanner } = state;
  if (context.depth > MAX_DEPTH) scanner.fail("too many nested groups", "Split the pattern.");
  const readBody = (changes?: Partial<Context>): string => {
    const body = readAlternatives(state, { ...context, ...changes });
    return scanner.skip(")") ? body : scanner.fail('unclosed "("');
  };

  if (scanner.skip("?>")) return atomic(readBody(), state, context);
  const lookaround = scanner.take(/\?<?[=!]/y)?.[0];
  if (lookaround) return `(${lookaround}${readBody({ backwards: lookaround.includes("<") })})`;
  const [scoped, on = "", off = ""] = scanner.take(/\?([a-zL]*)(?:-([a-z]+))?:/y) ?? [];
  if (scoped) {
    if (off.includes("i") && state.globalFlags.has("i")) scanner.refuse("(?-i:…) after (?i)");
    const flags = [...context.flags, ...checkFlags(on, scanner)];
    return `(?:${readBody({ flags: new Set(flags.filter((flag) => !off.includes(flag))) })})`;
  }
  return `(?<${declareGroup(state)}>${readBody()})`;
}

/** Every group is named, because the groups added to imitate atomic ones would shift the numbers. */
function declareGroup(state: State): string {
  const { scanner, groups } = state;
  const written = scanner.take(/\?P?<([\p{ID_Start}_]\p{ID_Continue}*)>/uy)?.[1];
  if (!written && scanner.skip("?")) scanner.fail(`unknown group (?${scanner.next()}…)`);
  if (written && groups.has(written)) scanner.refuse(`second group named "${written}"`);
  const name = `g${++state.captures}`;
  groups.set(String(state.captures), name);
  if (written) groups.set(written, name);
  return name;
}
