import { type Language, Query } from "web-tree-sitter";
import { HerbariumError, messageOf, type Problem } from "../../model/problem.ts";
import { didYouMean } from "../../model/suggest.ts";

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
/** Strings and comments are matched too, since they may hold what looks like a predicate. */
const PREDICATE_OR_PROSE = new RegExp(String.raw`\(\s*#(?:${STRING}|[^")])*\)|${STRING}|;.*`, "g");
const PREDICATES = "Use #eq?, #match? or #any-of?, or their forms with not- or any-.";

/** Compiles a query, or explains its mistake. Lines count from the start of the query. */
export function compile(language: Language, source: string): Query {
  let query: Query;
  try {
    query = new Query(language, source);
  } catch (error) {
    throw new HerbariumError(explain(language, source, error));
  }
  // tree-sitter ignores a predicate that it does not know, so a misspelt one would always hold.
  const [unknown] = query.predicates.flat();
  if (unknown === undefined) return query;
  query.delete();
  const name = `#${unknown.operator}`;
  const line = lineAt(source, source.indexOf(name));
  throw new HerbariumError({ line, message: `unknown predicate ${name}`, hint: PREDICATES });
}

function explain(language: Language, source: string, error: unknown): Problem {
  const detail = messageOf(error);
  if (!(error instanceof Error && "index" in error && typeof error.index === "number")) {
    const line = lineAt(source, findMalformedPredicate(language, source));
    return { line, message: `a predicate of the query is malformed: ${detail}`, hint: PREDICATES };
  }
  const line = lineAt(source, Math.min(error.index, source.trimEnd().length));
  const word = /^[\w.-]*/.exec(source.slice(error.index))?.[0] ?? "";
  return { line, ...causeOf(language, detail, word) };
}

/** The error does not tell which predicate it is about, so each is compiled alone. */
function findMalformedPredicate(language: Language, source: string): number {
  const captures = source.match(/@[\w.-]+/g)?.join(" ") ?? "";
  const isMalformed = ([text]: RegExpExecArray): boolean => {
    if (!text.startsWith("(")) return false;
    try {
      new Query(language, `((identifier) ${captures} ${text})`).delete();
      return false;
    } catch {
      return true;
    }
  };
  return [...source.matchAll(PREDICATE_OR_PROSE)].find(isMalformed)?.index ?? 0;
}

/** The class of these errors is not exported, so they are told apart by their text. */
function causeOf(language: Language, detail: string, word: string): Problem {
  if (detail.startsWith("Bad node name")) {
    const types = language.types.filter((type, id) => type && language.nodeTypeIsNamed(id));
    const hint = didYouMean(word, types) ?? "See node-types.json in tree-sitter-python.";
    return { message: `the Python grammar has no node "${word}"`, hint };
  }
  if (detail.startsWith("Bad field name")) {
    const hint = didYouMean(
      word,
      language.fields.filter((field) => field !== null),
    );
    return { message: `the Python grammar has no field "${word}"`, hint };
  }
  if (detail.startsWith("Bad capture name")) {
    return { message: `nothing is captured as @${word}`, hint: `Write @${word} after a node.` };
  }
  if (detail.startsWith("Bad pattern structure")) {
    const hint = "Check that each node can be a child of the one around it, in that order.";
    return { message: "no Python program can match this pattern", hint };
  }
  return { message: "the query is malformed", hint: "Check its parentheses and its quotes." };
}

function lineAt(source: string, offset: number): number {
  return source.slice(0, Math.max(offset, 0)).split("\n").length;
}
