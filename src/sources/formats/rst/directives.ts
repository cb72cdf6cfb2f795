/** The directives of docutils and of Sphinx, and those that mark exercises. */
import { codePiece } from "../markdown/code.ts";
import { includeOf } from "../markdown/dialects/includes.ts";
import { boxOfDirective, isBoxDirective } from "../markdown/dialects/myst.ts";
import { dedentAll, findLine, joinLines, type Line } from "../markdown/lines.ts";
import { enclose, type Piece } from "../markdown/pieces.ts";
import {
  namesExercise,
  namesHint,
  namesSolution,
  namesTeacherBox,
} from "../../lexicon/headings.ts";
import type { Directive } from "../pages/extensions.ts";
import { formula, image, piecesOf, text } from "../pages/flow.ts";
import { heading } from "../pages/structures.ts";

const OPENING = /^\.\.\s+([\w.+-]+(?::[\w.+-]+)*) ?::(?:\s+(.*))?$/;
const OPTION = /^:([^:`\s][^:`]*):(?:\s+(.*))?$/;

const CODE = /^(code|code-block|sourcecode|code-tab|parsed-literal|testoutput|doctest|csv-table)$/;
const PYTHON = /^(testcode|ipython|jupyter-execute|plot|runblock)$/;
/** Their argument is the start of their text. */
const NOTE = /^(attention|caution|danger|error|hint|important|note|seealso|tip|warning)$/;
/** They serve the book around the page, or its author. */
const UNSEEN =
  /^(index|toctree|contents|sectnum|meta|raw|todo|todolist|highlight|role|default-role|(current)?module|auto\w+|test(setup|cleanup)|tabularcolumns|header|footer|(section|module|code)author|bibliography|(rst-)?class|ifconfig|comment|graphviz)$/;

/** Nothing if the lines are a comment, a target or a footnote. */
export function parseDirective(
  [first, ...rest]: readonly Line[],
  read: Directive["read"],
): Directive | undefined {
  const [, name, argument = ""] = OPENING.exec(first?.text.trimEnd() ?? "") ?? [];
  if (!first || !name) return undefined;
  const lines = dedentAll(rest);
  const options = new Map<string, string>();
  let at = 0;
  for (let option; (option = OPTION.exec(lines[at]?.text.trim() ?? ""));) {
    const margin = lines[at]?.text.search(/\S/) ?? 0;
    const end = findLine(lines, at + 1, (it) => it.search(/\S/) <= margin);
    const value = `${option[2] ?? ""} ${joinLines(lines.slice(at + 1, end))}`;
    options.set(option[1]?.toLowerCase() ?? "", value.replace(/\s+/g, " ").trim());
    at = end;
  }
  const body = dedentAll(lines.slice(at));
  return { name: name.toLowerCase(), argument, options, body, line: first.line, read };
}

/** An unknown directive keeps its text. `language` is that of code which names none. */
export function readDirective(directive: Directive, language: string): Piece[] {
  return UNSEEN.test(directive.name) ? [] : (readLeaf(directive, language) ?? readBox(directive));
}

function readLeaf(directive: Directive, language: string): Piece[] | undefined {
  const { name, argument, options, body, line, read } = directive;
  if (PYTHON.test(name)) return [codePiece(line, body, "python", options)];
  if (CODE.test(name)) {
    const shown = name === "doctest" ? "pycon" : "text";
    return [codePiece(line, body, name.includes("code") ? argument || language : shown, options)];
  }
  if (name === "include" || name === "literalinclude") return [includeOf(line, argument)];
  if (name === "math") return piecesOf(formula(line, `${argument} ${joinLines(body)}`, true));
  if (name === "image" || name === "figure")
    return [...piecesOf([image(line, argument, options.get("alt"))]), ...read(body)];
  return name === "rubric" ? heading(line, 6, [text(line, argument)]) : undefined;
}

function readBox({ name, argument, options, body, line, read }: Directive): Piece[] {
  if (name === "only") {
    const isSwitchedOff = !/^(html|not (?!html)\w+)$|^html or/.test(argument);
    return enclose({ name: "", isSwitchedOff }, read(body));
  }
  if (NOTE.test(name)) {
    const content = read([{ text: argument, line }, ...body]);
    return enclose(boxOfDirective({ name, argument: "", options }), content);
  }
  const [kind = "", title] = name === "container" ? [argument.split(" ")[0], ""] : [name, argument];
  const hasRole = [namesExercise, namesSolution, namesHint, namesTeacherBox].some((it) => it(kind));
  if (!hasRole && !isBoxDirective(name)) return read(body);
  return enclose(boxOfDirective({ name: kind, argument: title, options }), read(body));
}
