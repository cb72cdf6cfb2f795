import { HerbariumError } from "../model/problem.ts";
import type { Captures, PythonParser } from "../python/types.ts";
import type { ProgramInHand, Stage } from "./program.ts";
import type { QueryFeature } from "./types.ts";

/** Compiles a tree-sitter query. `@match` gives the span of a label, and `@suffix` its suffix. */
export function compileTreeSitterFeature(feature: QueryFeature, parser: PythonParser): Stage {
  const run = compile(feature, parser);
  const [prefix = ""] = feature.prefixes;
  return (program) => {
    for (const captures of run(program.text)) addMatch(prefix, captures, program);
  };
}

function compile(
  { query, file, line }: QueryFeature,
  parser: PythonParser,
): (text: string) => Captures[] {
  if (!/@\w/.test(query)) {
    const hint = "Write @match after the node to label.";
    throw new HerbariumError({ file, line, message: "the query captures nothing", hint });
  }
  try {
    return parser.compileQuery(query);
  } catch (error) {
    if (!(error instanceof HerbariumError)) throw error;
    throw new HerbariumError({
      ...error.problem,
      file,
      line: line + (error.problem.line ?? 1) - 1,
    });
  }
}

function addMatch(
  prefix: string,
  captures: Captures,
  { lines, contexts, store }: ProgramInHand,
): void {
  const match = captures.get("match");
  const matched = match ? [match] : [...captures.values()];
  const first = Math.min(...matched.map(({ line }) => line));
  const last = Math.max(...matched.map(({ endLine }) => endLine));
  if (!lines.isKept(first)) return;

  // The two trees share only their lines: the label goes to the widest node within them.
  const context = contexts.list.find(({ node, parent }) => {
    return parent && node.line >= first && node.endLine <= last;
  });
  const suffix = captures.get("suffix")?.text.replace(/\s+/g, " ");
  store.add(
    prefix,
    suffix,
    lines.atOrBefore(first),
    lines.atOrBefore(last),
    context ?? contexts.root,
  );
}
