import { type Cause, faultAt } from "../refusal.ts";
import type { Token } from "../scanning/tokens.ts";
import type { SyntaxFault } from "../types.ts";
import { explainOtherLanguage } from "./other-languages.ts";
import { explainPython2 } from "./python-2.ts";
import { isJuxtaposition, type Site, textAt } from "./site.ts";
import { explainSlip } from "./slips.ts";

const LONGEST_QUOTE = 30;
const BEFORE_NAMES = new Set(["def", "class", "import", "as", "for", "."]);

/** Explains why the token at `index` cannot be there. Past the last one, something is missing. */
export function diagnose(tokens: readonly Token[], index: number): SyntaxFault {
  const site = { tokens, index };
  const line = tokens[index]?.line ?? tokens.at(-1)?.endLine ?? 1;
  const cause = explainPython2(site) ?? explainOtherLanguage(site) ?? explainKeyword(site);
  return cause ? faultAt(line, cause) : (explainSlip(site) ?? faultAt(line, describe(site)));
}

function explainKeyword(site: Site): Cause | undefined {
  const distance = textAt(site) === "=" ? -1 : 0;
  const token = site.tokens[site.index + distance];
  if (token?.kind !== "keyword") return undefined;
  const isUsedAsName = textAt(site, distance + 1) === "=" || BEFORE_NAMES.has(textAt(site, -1));
  if (!isUsedAsName) return undefined;
  return { message: `"${token.text}" is a keyword, not a name`, hint: "Choose another name." };
}

function describe(site: Site): Cause {
  const token = site.tokens[site.index];
  const previous = site.tokens[site.index - 1];
  if (token === undefined) {
    return {
      message: `something is missing after ${quote(previous)}`,
      hint: "Complete the statement. To go on over several lines, put it in parentheses.",
    };
  }
  if (previous === undefined) {
    return {
      message: `${quote(token)} cannot come first`,
      hint: "Remove it, or add what is missing before it.",
    };
  }
  return {
    message: `${quote(token)} cannot follow ${quote(previous)} here`,
    hint: isJuxtaposition(site)
      ? "Put an operator, a comma or a line break between them, or check the quotes."
      : "Remove it, or add what is missing before it.",
  };
}

function quote(token: Token | undefined): string {
  if (token?.kind === "string") return "a string";
  const text = token?.text ?? "";
  return `"${text.slice(0, LONGEST_QUOTE)}${text.length > LONGEST_QUOTE ? "…" : ""}"`;
}
