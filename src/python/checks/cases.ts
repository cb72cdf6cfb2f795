import type { Expression, NodeOf, Pattern } from "../ast.ts";
import { refuse } from "../refusal.ts";
import { bind, checkAssignable } from "./names.ts";
import type { Place } from "./places.ts";
import { checkDistinct, checkOneStar, type Mention } from "./repeats.ts";

const INTEGERS = new Map([
  ["False", "0"],
  ["True", "1"],
  ["0j", "0"],
]);

export function checkCases({ cases }: NodeOf<"Match">, { scope }: Place): void {
  cases.forEach(({ pattern, guard }, index) => {
    if (guard === null && index < cases.length - 1) checkRefutable(pattern);
    const captures = capturesOf(pattern);
    checkDistinct("theCapturedName", captures);
    for (const { name, line } of captures) bind(name, line, scope);
  });
}

function checkRefutable(pattern: Pattern): void {
  if (pattern.type === "MatchOr") pattern.patterns.forEach(checkRefutable);
  if (pattern.type !== "MatchAs") return;
  if (pattern.pattern) return checkRefutable(pattern.pattern);
  const { name, line } = pattern;
  refuse(
    line,
    name === null ? { key: "earlyWildcard" } : { key: "earlyCapture", values: { name } },
  );
}

/** The names that a pattern binds. Its parts are checked on the way. */
function capturesOf(pattern: Pattern): Mention[] {
  const { line } = pattern;
  const mention = (name: string | null): Mention[] => (name === null ? [] : [{ name, line }]);
  switch (pattern.type) {
    case "MatchValue":
      checkLiteral(pattern.value);
      return [];
    case "MatchSingleton":
      return [];
    case "MatchStar":
      return mention(pattern.name);
    case "MatchAs":
      return [...(pattern.pattern ? capturesOf(pattern.pattern) : []), ...mention(pattern.name)];
    case "MatchSequence":
      checkOneStar(pattern.patterns, line);
      return pattern.patterns.flatMap(capturesOf);
    case "MatchMapping":
      pattern.keys.forEach(checkLiteral);
      checkDistinct("theKey", pattern.keys.flatMap(keyOf));
      return [...pattern.patterns.flatMap(capturesOf), ...mention(pattern.rest)];
    case "MatchClass":
      for (const name of pattern.kwd_attrs) checkAssignable(name, line);
      checkDistinct("theAttribute", pattern.kwd_attrs.flatMap(mention));
      return [...pattern.patterns, ...pattern.kwd_patterns].flatMap(capturesOf);
    case "MatchOr":
      return commonCaptures(pattern);
  }
}

function commonCaptures({ patterns, line }: NodeOf<"MatchOr">): Mention[] {
  patterns.slice(0, -1).forEach(checkRefutable);
  const choices = patterns.map(capturesOf);
  const spellings = choices.map((captures) => String(captures.map(({ name }) => name).sort()));
  if (new Set(spellings).size === 1) return choices[0] ?? [];
  return refuse(line, { key: "unequalCaptures" });
}

function checkLiteral({ type, line }: Expression): void {
  if (type !== "JoinedStr" && type !== "TemplateStr") return;
  refuse(line, { key: "templatePattern" });
}

/** Literal keys, spelt alike when they are equal, as are `1`, `1.0` and `True`. */
function keyOf(key: Expression): Mention[] {
  const { line } = key;
  if (key.type === "UnaryOp") {
    return keyOf(key.operand).map(({ name }) => ({ name: name === "0" ? name : `-${name}`, line }));
  }
  if (key.type !== "Constant") return [];
  const { kind, value } = key;
  if (kind === "str" || kind === "bytes") {
    return [{ name: `${kind === "bytes" ? "b" : ""}'${value}'`, line }];
  }
  return [{ name: INTEGERS.get(value) ?? value.replace(/\.0$/, ""), line }];
}
