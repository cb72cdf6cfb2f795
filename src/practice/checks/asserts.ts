import { subtree } from "../../labels/syntax.ts";
import type { Node, Statement } from "../../python/ast.ts";
import type { Parsed } from "../../python/types.ts";
import type { Check } from "../types.ts";
import { isDefinition, namesIn, namesSetIn } from "./names.ts";

/**
 * The assertions that test one of `names`, with the statements that prepare them. An assertion
 * within a function, or about another variable, is the solution's own precaution.
 */
export function assertsOf({ module, text }: Parsed, names: ReadonlySet<string>): Check[] {
  const body = module.body.flatMap((it) => (isMainGuard(it) ? it.body : [it]));
  const start = body.findLastIndex((it) => isDefinition(it) && !isTest(it)) + 1;
  const isAssertion = (it: Statement): boolean => (isTest(it) || !isDefinition(it)) && asserts(it);
  const end = body.findLastIndex(isAssertion) + 1;
  // What sets a variable that the student must set is no preparation, but the answer.
  const isAnswer = (it: Statement): boolean => namesSetIn(it).some((name) => names.has(name));
  const answered = body.findLastIndex((it, rank) => rank < end && !isAssertion(it) && isAnswer(it));
  const kept = body.slice(0, end).filter((it, rank) => {
    const prepares = rank >= start && rank > answered && !namesIn(it).includes("input");
    return isAssertion(it) || prepares || it.type === "Import" || it.type === "ImportFrom";
  });
  if (!kept.flatMap(namesIn).some((name) => names.has(name))) return [];
  const lines = text.split("\n");
  // Statements that share a line share their text.
  const sources = new Map(
    kept.map((it) => [it.line, dedent(lines.slice(it.line - 1, it.endLine))]),
  );
  return [{ kind: "asserts", code: [...sources.values()].join("\n") }];
}

function isMainGuard(statement: Statement): statement is Statement & { type: "If" } {
  return statement.type === "If" && namesIn(statement.test).includes("__name__");
}

function isTest(statement: Statement): boolean {
  return (
    statement.type === "FunctionDef" && statement.name.startsWith("test") && asserts(statement)
  );
}

function asserts(root: Node): boolean {
  return subtree(root).some(({ type }) => type === "Assert");
}

function dedent(lines: readonly string[]): string {
  const [margin = ""] = /^\s*/.exec(lines[0] ?? "") ?? [];
  return lines
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join("\n");
}
