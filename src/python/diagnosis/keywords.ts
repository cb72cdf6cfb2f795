import type { Cause } from "../refusal.ts";
import { type FaultContext, textAt } from "./fault-context.ts";

const BEFORE_NAMES = new Set(["def", "class", "import", "as", "for", "."]);
const FORMER_NAMES = new Set(["async", "await", "nonlocal"]);
const HEADERS = "if elif else while for def class try except finally with match".split(" ");
const STATEMENTS = "return import from raise assert global nonlocal yield del".split(" ");

export function explainKeyword(context: FaultContext): Cause | undefined {
  return keywordAsName(context) ?? misspeltKeyword(context);
}

function keywordAsName(context: FaultContext): Cause | undefined {
  const distance = textAt(context) === "=" ? -1 : 0;
  const token = context.tokens[context.index + distance];
  if (token?.kind !== "keyword") return undefined;
  const isUsedAsName =
    textAt(context, distance + 1) === "=" || BEFORE_NAMES.has(textAt(context, -1));
  const isCompared = distance < 0 && /^(?:if|elif|while)$/.test(context.tokens[0]?.text ?? "");
  if (!isUsedAsName || (isCompared && context.index > 1)) return undefined;
  const key = FORMER_NAMES.has(token.text) ? "newKeywordAsName" : "keywordAsName";
  return { key, values: { keyword: token.text } };
}

function misspeltKeyword({ tokens, index }: FaultContext): Cause | undefined {
  const [first] = tokens;
  const isHeader = tokens.at(-1)?.text === ":";
  if (first?.kind !== "name" || (index !== 1 && !isHeader) || tokens[2]?.text === "=") {
    return undefined;
  }
  const keywords = isHeader ? HEADERS : STATEMENTS;
  const word = first.text.toLowerCase();
  const meant = keywords.includes(word) ? word : keywords.find((one) => isOneSlipFrom(one, word));
  if (meant === undefined || meant === first.text) return undefined;
  return { key: "misspeltKeyword", values: { text: first.text, meant } };
}

/**
 * Whether one letter is lost, added, changed or moved. Short keywords need more care, since most
 * short words are that near to "if".
 */
function isOneSlipFrom(keyword: string, word: string): boolean {
  if (word.length < 3 || word.length > keyword.length + 1) return false;
  const forms = shortenings(keyword);
  return shortenings(word).some((form) => forms.includes(form));
}

function shortenings(word: string): string[] {
  return [word, ...Array.from(word, (_, rank) => word.slice(0, rank) + word.slice(rank + 1))];
}
