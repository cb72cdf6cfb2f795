import type { Parsed } from "../python/types.ts";
import { takeFirstLine } from "./title.ts";
import type { Statement } from "./types.ts";

const LITERAL = /^([ru]?)("""|'''|"|')(.*)\2$/is;

/** Other escapes stay as typed: in a statement, `\frac` and `\times` are mathematics. */
const ESCAPE = /\\(?:([\\"'])|\n|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(n)(?![a-z]))/g;

/** The module's docstring is read from its tokens, so that an invalid program keeps it. */
export function statementOfDocstring({ phrases }: Parsed): Statement {
  const literals = phrases[0]?.tokens.map(
    ({ kind, text }) => kind === "string" && LITERAL.exec(text),
  );
  const parts = literals?.every((it) => it !== false && it !== null) ? literals : [];
  const docstring = parts.map(([, prefix, , body = ""]) =>
    prefix?.toLowerCase() === "r" ? body : unescape(body),
  );
  const titled = takeFirstLine(dedent(docstring.join("")));
  return { ...titled, taxa: [], publication: "all", warnings: [] };
}

function unescape(body: string): string {
  return body.replace(ESCAPE, (_, sign?: string, wide?: string, byte?: string, n?: string) => {
    const code = wide ?? byte;
    if (code !== undefined) return String.fromCharCode(parseInt(code, 16));
    return sign ?? (n ? "\n" : "");
  });
}

/** As `inspect.cleandoc`: the first line, which follows the quotes, does not set the margin. */
function dedent(docstring: string): string {
  const [first = "", ...rest] = docstring.replaceAll("\t", "    ").split("\n");
  const indents = rest.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return [first.trimStart(), ...rest.map((line) => line.slice(margin))].join("\n");
}
