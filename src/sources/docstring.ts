import type { Parsed } from "../python/types.ts";
import { isCredit, takeFirstLine, type Titled } from "./title.ts";

const LITERAL = /^([ru]?)("""|'''|"|')(.*)\2$/is;

/** Other escapes stay as typed: in a statement, `\frac` and `\times` are mathematics. */
const ESCAPE = /\\(?:([\\"'])|\n|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(n)(?![a-z]))/g;

/** Comments that speak to a tool. */
const DIRECTIVE =
  /^#\s*(!|%%|In\[|-\*-|\/\/\/|\w*coding[:=]|(herbarium|paroxython|type|noqa|pylint|flake8|mypy|ruff|fmt|vim?|isort|pyright|todo)\b\s*:)/i;
const FILE_NAME = /^#+\s*[\w./-]+\.py$/i;
const LICENCE =
  /\b(copyright|licen[sc]ed under|all rights reserved|free software|SPDX-|permission is hereby)|©/i;
/** What a starter says in place of a statement. */
const PLACEHOLDER = /\b(your|the) (code|solution|answer)\b.*\b(here|below)\b/i;
const REMARK = /^(note|warning|do not|don.t|this|these)\b|\b(based on|in place of|adapted from)\b/i;
const CODE =
  /^(import \w[\w., ]*$|from \S+ import |(def|class) \w+.*:$|[\w.[\]]+ *[-+*/]?= |[\w.]+\(.*\)$)/;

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

/** The first run of comments that is more than credits. */
function openingComment(code: string): Titled {
  const [opening = ""] = /^(?:[ \t]*(?:#.*)?\n)*/.exec(code) ?? [];
  const runs = opening.split(/\n\s*\n/);
  for (const [rank, run] of runs.entries()) {
    const comments = run
      .split("\n")
      .map((line) => line.trim())
      .filter((line) => line && !DIRECTIVE.test(line) && !FILE_NAME.test(line));
    const lines = comments
      .map((line) => line.replace(/^#+|\s#+$/g, ""))
      .map((line) => (/^[\s#=*~_+-]*$/.test(line) ? "" : line));
    const said = lines.filter(
      (line) => !isCredit(line.trim()) && !LICENCE.test(line) && !PLACEHOLDER.test(line),
    );
    const text = dedent(`\n${said.join("\n")}`).trim();
    const isLicence = LICENCE.test(run) && /licen[sc]e|warrant/i.test(said.join(" "));
    if (text === "" || isLicence || CODE.test(text.split("\n", 1)[0] ?? "")) continue;
    // A lone line that touches the code may only explain its first statement.
    const touchesCode = rank === runs.length - 1 && !text.includes("\n");
    if (touchesCode && /^(\p{Ll}|import)/u.test(text.replace(/^Import/, "import"))) continue;
    const titled = takeFirstLine(text);
    const isSentence = (touchesCode ? /[.!:]$/ : /:$/).test(text.split("\n", 1)[0] ?? "");
    return isSentence || REMARK.test(titled.title ?? "") ? { title: undefined, text } : titled;
  }
  return { title: undefined, text: "" };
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
