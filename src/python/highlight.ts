import { BUILTINS } from "./builtins.ts";
import type { Phrase } from "./scanning/phrases.ts";
import { isTypeAlias } from "./lowering/type-parameters.ts";
import { SINGLETONS, type TemplatePart, type Token } from "./scanning/tokens.ts";
import type { Highlight, HighlightKind, Parsed } from "./types.ts";

/** Colours come from the tokens, so that an invalid program has them too. */
export function highlight({ phrases, comments }: Parsed): Highlight[] {
  const remarks = comments.map(({ start, text }): Highlight => [
    start,
    start + text.length,
    "comment",
  ]);
  let end = 0;
  return [...phrases.flatMap(ofPhrase), ...remarks]
    .sort(([a], [b]) => a - b)
    .filter((stretch) => {
      // A comment in the braces of an f-string may lie within a stretch of that string.
      if (stretch[0] < end) return false;
      end = stretch[1];
      return true;
    });
}

function ofPhrase(phrase: Phrase): Highlight[] {
  const { tokens, keyword, start } = phrase;
  const hasSoftKeyword = keyword === "match" || keyword === "case" || isTypeAlias(phrase);
  if (!hasSoftKeyword && keyword !== "@") return ofTokens(tokens);
  const isPath = ({ kind, text }: Token): boolean => kind === "name" || text === ".";
  const pathEnd = tokens.findIndex((token, index) => index > 0 && !isPath(token));
  const length = hasSoftKeyword ? 1 : pathEnd < 0 ? tokens.length : pathEnd;
  const end = tokens[length - 1]?.end ?? start;
  return [
    [start, end, hasSoftKeyword ? "keyword" : "decorator"],
    ...ofTokens(tokens.slice(length)),
  ];
}

function ofTokens(tokens: readonly Token[]): Highlight[] {
  return tokens.flatMap((token, index): Highlight[] => {
    if (token.parts) return ofTemplate(token, token.parts);
    const kind = kindOf(token, tokens[index - 1]?.text, tokens[index + 1]?.text);
    return kind ? [[token.start, token.end, kind]] : [];
  });
}

function kindOf({ kind, text }: Token, before = "", after = ""): HighlightKind | undefined {
  if (kind === "operator") return undefined;
  if (kind !== "name") return SINGLETONS.has(text) ? "constant" : kind;
  if (before === "def" || before === "class") return "definition";
  return BUILTINS.has(text) && before !== "." && after !== "=" ? "builtin" : undefined;
}

/** An f-string is a string around the code of its fields. */
function ofTemplate({ start, end }: Token, parts: readonly TemplatePart[]): Highlight[] {
  const stretches: Highlight[][] = [];
  let from = start;
  for (const code of codeOf(parts)) {
    stretches.push([[from, code[0]?.start ?? from, "string"]], ofTokens(code));
    from = code.at(-1)?.end ?? from;
  }
  return [...stretches.flat(), [from, end, "string"]];
}

function codeOf(parts: readonly TemplatePart[]): (readonly Token[])[] {
  return parts.flatMap((part) =>
    part.kind === "text" ? [] : [part.tokens, ...codeOf(part.spec?.parts ?? [])],
  );
}
