import type { Parsed } from "../../../python/types.ts";
import { openingComment } from "./opening-comment.ts";
import { dedent, takeFirstLine, type Titled } from "./first-line.ts";

const LITERAL = /^([ru]?)("""|'''|"|')(.*)\2$/is;

/** Other escapes stay as typed: in a statement, `\frac` and `\times` are mathematics. */
const ESCAPE = /\\(?:([\\"'])|\n|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(n)(?![a-z]))/g;

/** The title and the statement that a script gives itself, in its docstring or else in a comment. */
export function statementOfScript(parsed: Parsed): Titled & { isComment?: boolean } {
  const docstring = docstringOf(parsed);
  return docstring === undefined
    ? { ...openingComment(parsed.text), isComment: true }
    : takeFirstLine(dedent(docstring));
}

/** It is read from the tokens, so that an invalid program keeps it. */
function docstringOf({ phrases }: Parsed): string | undefined {
  const literals = phrases[0]?.tokens.map(
    ({ kind, text }) => kind === "string" && LITERAL.exec(text),
  );
  if (!literals?.every((it) => it !== false && it !== null)) return undefined;
  return literals
    .map(([, prefix, , body = ""]) => (prefix?.toLowerCase() === "r" ? body : unescape(body)))
    .join("");
}

function unescape(body: string): string {
  return body.replace(ESCAPE, (_, sign?: string, wide?: string, byte?: string, n?: string) => {
    const code = wide ?? byte;
    if (code !== undefined) return String.fromCharCode(parseInt(code, 16));
    return sign ?? (n ? "\n" : "");
  });
}
