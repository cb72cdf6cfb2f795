/**
 * Chooses what a full cleaning takes away. It works on phrases, not on the tree, so that an invalid
 * program is cleaned too.
 */
import { hintStart } from "../hint-marker.ts";
import type { Phrase } from "../scanning/phrases.ts";
import { prefixOf } from "../scanning/tokens.ts";
import type { Parsed } from "../types.ts";

/** `unwrap` leaves a header in the text, and puts its blocks in its place in the tree. */
type Edit = "remove" | "pass" | "unwrap";

/** What becomes of a phrase that is not kept as it is. */
export type Edits = ReadonlyMap<Phrase, Edit>;

const MAIN_GUARD = /^if\(?(?:__name__==(["'])__main__\1|(["'])__main__\2==__name__)\)?:$/;
const PATH_INJECTION = /^__import__\((["'])sys\1\)\.path\[0:0\]=/;

export function findNoise({ phrases, comments }: Parsed, readsGuard: boolean): Edits {
  const edits = new Map<Phrase, Edit>();
  for (const phrase of scaffolding(phrases, readsGuard)) edits.set(phrase, "remove");
  const kept = phrases.filter((phrase) => !edits.has(phrase));
  if (readsGuard) for (const guard of kept.filter(isMainGuard)) edits.set(guard, "unwrap");
  const hinted = new Set(
    comments.filter(({ text }) => hintStart(text) >= 0).map(({ line }) => line),
  );
  kept.forEach((phrase, index) => {
    const isText = isDocstring(phrase);
    if (!isText && !(isPass(phrase) && !hinted.has(phrase.line))) return;
    const next = kept[index + 1];
    if (next?.level === phrase.level && isAlone(phrase, next)) edits.set(phrase, "remove");
    else if (isText) edits.set(phrase, "pass");
  });
  return edits;
}

/** The main guard with all its clauses, unless it is read, and the injections into `sys.path`. */
function scaffolding(phrases: readonly Phrase[], readsGuard: boolean): Phrase[] {
  let isInGuard = false;
  return phrases.filter((phrase, index) => {
    if (phrase.level > 0 || phrase.keyword === "elif" || phrase.keyword === "else")
      return isInGuard;
    // A string after the guard would otherwise leave a `pass` at the end of the program.
    if (isInGuard && isDocstring(phrase) && isAlone(phrase, phrases[index + 1])) return true;
    isInGuard = !readsGuard && isMainGuard(phrase);
    if (phrase.tokens[0]?.text !== "__import__") return isInGuard;
    return isAlone(phrase, phrases[index + 1]) && PATH_INJECTION.test(spelling(phrase));
  });
}

function isMainGuard(phrase: Phrase): boolean {
  return phrase.level === 0 && phrase.keyword === "if" && MAIN_GUARD.test(spelling(phrase));
}

function spelling({ tokens }: Phrase): string {
  return tokens.map(({ text }) => text).join("");
}

function isAlone(phrase: Phrase, next: Phrase | undefined): boolean {
  return !phrase.isInline && !next?.isInline;
}

/** Any string that stands as a statement, unless it runs code, as an f-string does. */
function isDocstring({ tokens }: Phrase): boolean {
  return tokens.every((token) => token.kind === "string" && !/[ft]/.test(prefixOf(token)));
}

function isPass({ tokens }: Phrase): boolean {
  return tokens.length === 1 && tokens[0]?.text === "pass";
}
