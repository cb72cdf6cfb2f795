import {
  isCredit,
  isPlaceholder,
  isRemark,
  mentionsLicence,
  opensLicence,
} from "../../lexicon/comments.ts";
import { dedent, takeFirstLine, type Titled } from "./first-line.ts";

/** Comments that speak to a tool. */
const DIRECTIVE =
  /^#\s*(!|%%|In\[|-\*-|\/\/\/|\w*coding[:=]|(herbarium|paroxython|type|noqa|pylint|flake8|mypy|ruff|fmt|vim?|isort|pyright|todo)\b\s*:)/i;
const FILE_NAME = /^#+\s*[\w./-]+\.py$/i;
const CODE =
  /^(import \w[\w., ]*$|from \S+ import |(def|class) \w+.*:$|[\w.[\]]+ *[-+*/]?= |[\w.]+\(.*\)$)/;

/** The title and the statement in the first run of comments that is more than credits. */
export function openingComment(code: string): Titled {
  const [opening = ""] = /^(?:[ \t]*(?:#.*)?\n)*/.exec(code) ?? [];
  const runs = opening.split(/\n\s*\n/);
  for (const [rank, run] of runs.entries()) {
    const text = proseOf(run);
    // A lone line that touches the code may only explain its first statement.
    const touchesCode = rank === runs.length - 1 && !text.includes("\n");
    if (text === "" || (touchesCode && /^(\p{Ll}|Import)/u.test(text))) continue;
    const titled = takeFirstLine(text);
    const isSentence = (touchesCode ? /[.!:]$/ : /^.*:(\n|$)/).test(text);
    return isSentence || isRemark(titled.title ?? "") ? { title: undefined, text } : titled;
  }
  return { title: undefined, text: "" };
}

/** What a run of comments says to a reader. It is empty for a licence, or for code put aside. */
function proseOf(run: string): string {
  const said = run
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !DIRECTIVE.test(line) && !FILE_NAME.test(line))
    .map((line) => (/^[\s#=*~_+-]*$/.test(line) ? "" : line.replace(/^#+|\s#+$/g, "")))
    .filter((line) => !isCredit(line.trim()) && !opensLicence(line) && !isPlaceholder(line));
  const text = dedent(`\n${said.join("\n")}`).trim();
  const isLicence = opensLicence(run) && mentionsLicence(text);
  return isLicence || CODE.test(text.split("\n", 1)[0] ?? "") ? "" : text;
}
