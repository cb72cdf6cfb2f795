/** The objects of libraries, whose methods may bear the names of those of built-in types. */
import type { Meaning } from "./meaning.ts";

/** What makes an object without looking like a class, with the family of that object. */
const MAKERS: ReadonlyMap<string, string> = new Map([
  ["builtins.open", "file"],
  ["codecs.open", "file"],
  ["collections.deque", "collections"],
  ["io.open", "file"],
  ["re.compile", "re"],
  ["typing.Deque", "collections"],
]);

/** The modules whose classes describe built-in values, as `Sequence` and `Any` do. */
const DESCRIPTIVE = new Set(["builtins", "collections", "numbers", "typing", "typing_extensions"]);

/** The libraries whose functions, methods, attributes and items give more of their own objects. */
const ENCLOSED = new Set("PIL matplotlib numpy pandas pygame scipy sympy torch".split(" "));

/** The ways out of such a library, back to built-in values. */
const EXITS =
  /^(to_?(list|dict|string|json|csv|html|markdown|bytes)|item|name|shape|sprites|strftime|unicode)$/;

const CLASS_NAME = /^[A-Z].*[a-z]/;

/** What calling a member of a module makes, if that is an object of the library. */
export function madeBy(member: string): Meaning | undefined {
  const known = MAKERS.get(member);
  if (known) return { kind: "foreign", of: known };
  const [root, name] = [rootOf(member), member.slice(member.lastIndexOf(".") + 1)];
  const isMaker = ENCLOSED.has(root) ? !EXITS.test(name) : CLASS_NAME.test(name);
  return isMaker && !DESCRIPTIVE.has(root) ? { kind: "foreign", of: root } : undefined;
}

/** Whether something belongs to a library that keeps to its own objects. */
export function isEnclosed(meaning: Meaning | undefined): boolean {
  const isNamed = meaning?.kind === "foreign" || meaning?.kind === "member";
  return isNamed && ENCLOSED.has(rootOf(meaning.of));
}

/** An attribute, a method's result or, without a name, an item of something in such a library. */
export function partOf(whole: Meaning | undefined, name = ""): Meaning | undefined {
  if (!isEnclosed(whole) || EXITS.test(name)) return undefined;
  return whole?.kind === "member" ? { kind: "member", of: `${whole.of}.${name}` } : whole;
}

function rootOf(dotted: string): string {
  const dot = dotted.indexOf(".");
  return dot < 0 ? dotted : dotted.slice(0, dot);
}
