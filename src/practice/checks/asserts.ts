import { subtree } from "../../labels/syntax.ts";
import type { Node, Statement } from "../../python/ast.ts";
import type { Parsed } from "../../python/types.ts";
import type { Check, Step } from "../types.ts";
import { calledName, isDefinition, isImport, namesBoundBy, namesIn } from "./names.ts";

type Names = ReadonlySet<string>;

/** The functions of `nose.tools`, and the methods of unittest. */
const ASSERTION = /^(assert|(ok|eq)_$)/;

/**
 * The assertions that test one of `names`, with the statements that prepare them. An assertion in
 * a function that gives a result, or about another variable, is the solution's own precaution.
 */
export function assertsOf({ module, text }: Parsed, names: Names, asked: Names): Check[] {
  if (!asserts(module)) return [];
  const body = module.body.flatMap((it) => (isMainGuard(it) ? it.body : [it]));
  const checkers = body.filter((it) => isChecker(it, names, asked));
  const checkerNames = checkers.flatMap(namesBoundBy);
  const others = body.filter((it) => !isDefinition(it));
  const called = others.flatMap(namesIn);

  function roleOf(statement: Statement): Step["role"] | undefined {
    if (isDefinition(statement)) {
      if (!checkers.includes(statement)) return undefined;
      return called.includes(statement.name) ? "prepares" : "test";
    }
    const isCheck =
      asserts(statement) || namesIn(statement).some((it) => checkerNames.includes(it));
    if (isCheck) return "asserts";
    // What sets a variable that the student must set is no preparation, but the answer.
    const isAnswer = namesBoundBy(statement).some((name) => names.has(name));
    return isAnswer || namesIn(statement).includes("input") ? undefined : "prepares";
  }

  const lines = text.split("\n");
  // Statements that share a line share their text.
  const steps = new Map<number, Step>();
  const read = new Set<string>();
  let leadsToAssertion = false;
  for (const statement of body.toReversed()) {
    const role = roleOf(statement);
    leadsToAssertion = role !== undefined && (leadsToAssertion || role !== "prepares");
    const isNeeded = isImport(statement) || namesBoundBy(statement).some((it) => read.has(it));
    if (!role || !(leadsToAssertion || isNeeded)) continue;
    for (const name of namesIn(statement)) read.add(name);
    steps.set(statement.line, { role, code: sourceOf(statement, lines) });
  }
  const isAbout = [...read].some((name) => names.has(name) && !checkerNames.includes(name));
  return isAbout ? [{ kind: "asserts", steps: [...steps.values()].reverse() }] : [];
}

function isMainGuard(statement: Statement): statement is Statement & { type: "If" } {
  return statement.type === "If" && namesIn(statement.test).includes("__name__");
}

/** A function or a class that is there only to assert. */
function isChecker(statement: Statement, names: Names, asked: Names): boolean {
  if (!isDefinition(statement) || !asserts(statement)) return false;
  const members = statement.type === "ClassDef" ? statement.body : [statement];
  if (members.some((it) => isDefinition(it) && it.name.startsWith("test"))) return true;
  const nodes = subtree(statement);
  return (
    !asked.has(statement.name) &&
    !namesIn(statement).includes("input") &&
    !nodes.some((it) => it.type === "Return" && it.value !== null) &&
    nodes
      .filter(isAssertion)
      .flatMap(namesIn)
      .some((name) => names.has(name))
  );
}

function asserts(root: Node): boolean {
  return subtree(root).some(isAssertion);
}

function isAssertion(node: Node): boolean {
  if (node.type === "Raise") return namesIn(node).includes("AssertionError");
  return node.type === "Assert" || ASSERTION.test(calledName(node) ?? "");
}

function sourceOf(statement: Statement, text: readonly string[]): string {
  const [first = statement] = isDefinition(statement) ? statement.decorator_list : [];
  const lines = text.slice(first.line - 1, statement.endLine);
  const [margin = ""] = /^\s*/.exec(lines[0] ?? "") ?? [];
  return lines
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join("\n");
}
