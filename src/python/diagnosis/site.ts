import { endsOperand, SINGLETONS, type Token } from "../scanning/tokens.ts";

/** Where the grammar got stuck. Past the last token, something is missing. */
export interface Site {
  readonly tokens: readonly Token[];
  readonly index: number;
}

const OPERAND_STARTS = new Set(["{", "~", "...", "not", "lambda", "await", ...SINGLETONS]);
const SEPARATORS = new Set([",", ":", "=", ":=", "if", "else", "for", "return", "yield"]);

/** The text of the token at some distance from the site, or `""` if there is none. */
export function textAt({ tokens, index }: Site, distance = 0): string {
  return tokens[index + distance]?.text ?? "";
}

/** Whether two expressions stand side by side. */
export function isJuxtaposition({ tokens, index }: Site): boolean {
  const token = tokens[index];
  if (token === undefined || !endsOperand(tokens[index - 1])) return false;
  return (token.kind !== "operator" && token.kind !== "keyword") || OPERAND_STARTS.has(token.text);
}

/** The index of the innermost bracket that is open before the site, or -1. */
export function openerIndex({ tokens, index }: Site): number {
  let closed = 0;
  return tokens.slice(0, index).findLastIndex(({ text }) => {
    if (/^[)\]}]$/.test(text)) closed++;
    return /^[([{]$/.test(text) && closed-- === 0;
  });
}

/** The tokens between that bracket and the site, less those in other brackets. */
export function siblings(site: Site): Token[] {
  const inside = site.tokens.slice(openerIndex(site) + 1, site.index);
  return inside.filter(({ depth }) => depth === inside[0]?.depth);
}

/** The siblings since the last comma. */
export function currentElement(site: Site): Token[] {
  const before = siblings(site);
  return before.slice(before.findLastIndex(({ text }) => text === ",") + 1);
}

/** The siblings that make the expression which ends at the site. */
export function currentOperand(site: Site): Token[] {
  const before = siblings(site);
  return before.slice(before.findLastIndex(({ text }) => SEPARATORS.has(text)) + 1);
}

/** Whether the site is in a list of names rather than of expressions. */
export function isAmongNames(site: Site): boolean {
  const opener = { ...site, index: openerIndex(site) };
  const isParameter = textAt(opener, -2) === "def" && currentElement(site).length < 2;
  return isParameter || textAt(opener, -1) === "import";
}
