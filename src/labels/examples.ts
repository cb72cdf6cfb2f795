/** Finds the code that shows how a program is called, so that inference can type its parameters. */
import type { Block, Module } from "../python/ast.ts";
import type { Parsed, PythonParser } from "../python/types.ts";
import { is } from "./syntax.ts";

/** The examples that may call the function or the class of this name. */
export type Examples = (name: string) => readonly Module[];

interface Material {
  readonly parsed: Parsed;
  /** The tree that is tagged, which may have lost its main block. */
  readonly module: Module;
  /** Tests, starters and statements, in Python or in prose. */
  readonly texts: readonly string[];
}

const PROMPT = /^\s*>>> /m;
/** The start of a call, or of an assignment that opens its line. */
const FRAGMENT_START = /(?<![\p{L}\d_])[\p{L}_][\p{L}\d_]*\(|^[ \t]*\w+ *= *[[({]/gmu;
/** Later calls of a function in one session are edge cases, and parsing them all is slow. */
const CALLS_READ = 2;
const MOST_FRAGMENTS = 40;
const LONGEST_FRAGMENT = 2000;

/** A text is parsed only once a name that it holds is asked for, and then only once. */
export function createExamples(
  { parsed, module, texts }: Material,
  parser: PythonParser,
): Examples {
  const read = new Map<string, readonly Module[]>();
  let own: { readonly blocks: readonly Module[]; readonly texts: readonly string[] } | undefined;

  function statementsOf(code: string): Block | undefined {
    const { fault, module } = parser.parse(code);
    return fault ? undefined : module.body;
  }

  function modulesOf(text: string): Module[] {
    const body = statementsOf(text);
    if (body) return [moduleOf(body), ...docstringsIn(body).flatMap(modulesOfProse)];
    return modulesOfProse(text);
  }

  function modulesOfProse(text: string): Module[] {
    const pieces = PROMPT.test(text) ? withFewCalls(promptedLines(text)) : fragmentsOf(text);
    if (pieces.length === 0) return [];
    const body = statementsOf(pieces.join("\n")) ?? pieces.flatMap((it) => statementsOf(it) ?? []);
    return [moduleOf(body)];
  }

  return (name) => {
    own ??= {
      blocks: removedBlocks(parsed.module, module),
      texts: docstringsIn(parsed.module.body),
    };
    const among = (all: readonly string[], readText: typeof modulesOf): Module[] =>
      all
        .filter((text) => text.includes(`${name}(`) || text.includes(`${name} as `))
        .flatMap((text) => {
          if (!read.has(text)) read.set(text, readText(text));
          return read.get(text) ?? [];
        });
    return [...own.blocks, ...among(own.texts, modulesOfProse), ...among(texts, modulesOf)];
  };
}

/** Without `from solution import *`, the names that it brings are looked up in the program. */
function moduleOf(statements: Block): Module {
  const body = statements.filter((it) => !is(it, "ImportFrom") || it.names[0]?.name !== "*");
  return { type: "Module", line: 1, endLine: body.at(-1)?.endLine ?? 1, body };
}

/** The main block, if cleaning has taken it away. */
function removedBlocks(written: Module, cleaned: Module): Module[] {
  return written.body
    .filter((it) => is(it, "If"))
    .filter((it) => !cleaned.body.some(({ line }) => it.line <= line && line <= it.endLine))
    .map(({ body }) => moduleOf(body));
}

function docstringsIn(block: Block): string[] {
  return block.flatMap((statement) => {
    if ("decorator_list" in statement) return docstringsIn(statement.body);
    const text = is(statement, "Expr") ? statement.value : undefined;
    return is(text, "Constant") && text.kind === "str" ? [text.value] : [];
  });
}

/** The statements of an interactive session, but for those that end in a traceback. */
function promptedLines(session: string): string[] {
  const [, ...examples] = session.split(/^[ \t]*>>> /m);
  return examples.flatMap((example) => {
    const [first = "", ...rest] = example.split("\n").map((line) => line.trimStart());
    const end = rest.findIndex((line) => !/^\.\.\.( |$)/.test(line));
    if (rest[end]?.startsWith("Traceback")) return [];
    const continued = end < 0 ? rest : rest.slice(0, end);
    return [first, ...continued.map((line) => line.slice("... ".length))].join("\n");
  });
}

function withFewCalls(statements: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return statements.filter((statement) => {
    const callees = /^(?:[\w.]+\()+/.exec(statement)?.[0];
    if (!callees) return true;
    counts.set(callees, (counts.get(callees) ?? 0) + 1);
    return (counts.get(callees) ?? 0) <= CALLS_READ;
  });
}

/** The calls and the assignments of collections that prose quotes: "`total([1, 2])` gives 3". */
function fragmentsOf(prose: string): string[] {
  const fragments = [...prose.matchAll(FRAGMENT_START)].flatMap(({ index }) => {
    const fragment = untilBalanced(prose.slice(index, index + LONGEST_FRAGMENT));
    return fragment && /[[{"'\d=]|\(\w+[,)]/.test(fragment) ? [fragment.trimStart()] : [];
  });
  return [...new Set(fragments)].slice(0, MOST_FRAGMENTS);
}

/** A text up to the bracket that closes its first one. */
function untilBalanced(text: string): string | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|'[^'\n]*'|[()[\]{}]/g)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token) && --depth === 0) return text.slice(0, index + 1);
  }
  return undefined;
}
