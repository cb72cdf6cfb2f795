import { parseEntities } from "parse-entities";

const FONT =
  /\\(math\w+|text\w*|operatorname|displaystyle|boldsymbol|left|right|[bB]igg?)(?![a-z])\s*/g;
const SPACE = /\\[,;:! ]|\\q?quad|~/g;
const FRACTION = /\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}/g;
const FUNCTION = /^(sin|cos|tan|log|ln|exp|min|max|gcd|mod)$/;

/** Most symbols have the same name in HTML. These do not. */
const SYMBOLS = new Map(
  Object.entries({
    cdot: "·",
    cdots: "…",
    dots: "…",
    ldots: "…",
    neq: "≠",
    infty: "∞",
    to: "→",
    sqrt: "√",
  }),
);

const grouped = (term: string): string => (/^\\?[\w.]+$/.test(term) ? term : `(${term})`);

/** A formula as one would type it, or nothing if it is too much for a line of text. */
export function texAsText(tex: string): string | undefined {
  const text = tex
    .replace(FONT, "")
    .replace(SPACE, " ")
    .replace(FRACTION, (_, above: string, below: string) => `${grouped(above)}/${grouped(below)}`)
    .replace(/(?<=[\^_]|\\sqrt)\{([^{}]*)\}/g, (_, term: string) => `{${grouped(term)}}`)
    .replace(/\\([a-z]+)/gi, (command, name: string) => symbolOf(name) ?? command)
    .replace(/\\([{}%$#&_])|[{}]/g, "$1");
  return text.includes("\\") ? undefined : text.replace(/\s+/g, " ").trim();
}

function symbolOf(name: string): string | undefined {
  if (FUNCTION.test(name)) return name;
  const symbol = SYMBOLS.get(name) ?? parseEntities(`&${name};`, { nonTerminated: false });
  return symbol.length === 1 ? symbol : undefined;
}
