/** The faults that CPython finds once it has a tree, as it compiles it. */
import type { Module, Node, NodeOf } from "../ast.ts";
import { forEachChild } from "../fields.ts";
import { Refusal, refuse } from "../refusal.ts";
import type { Phrase } from "../scanning/phrases.ts";
import type { SyntaxFault } from "../fault.ts";
import { checkCases } from "./cases.ts";
import { checkAwait, checkHandlers, checkJump, checkReturn, checkYield } from "./flow.ts";
import {
  bind,
  checkAnnotated,
  checkAssignable,
  checkDeclaration,
  noteImport,
  noteName,
  noteNamedValue,
} from "./names.ts";
import { checkCommaHandler, findCommaHandlers } from "./old-handlers.ts";
import { openScope, type Place, placeInside, placeOf } from "./places.ts";
import { bindParameters, checkKeywords, checkOneStar, checkTypeParameters } from "./repeats.ts";

/** The fields that can hold a starred expression. */
const UNPACKING = new Set(["elts", "args", "bases", "annotation", "default_value"]);

export function check(module: Module, phrases: readonly Phrase[]): SyntaxFault | undefined {
  const commaHandlers = findCommaHandlers(phrases);
  const postponed: (() => void)[] = [];

  function visit(node: Node, around: Place): void {
    const inside = placeInside(node, around);
    checkNode(node, around, inside);
    if (node.type === "ExceptHandler" && commaHandlers.has(node.line)) {
      checkCommaHandler(node, around);
    }
    forEachChild(node, (child, field) => {
      if (child.type === "Constant") return;
      const place = placeOf(node, field, around, inside);
      if (child.type === "Starred" && !UNPACKING.has(field)) refuseStar(child);
      if (child.type !== "Name") visit(child, place);
      else if (field === "target" && node.type === "NamedExpr") noteNamedValue(child, place);
      else noteName(child, place);
    });
  }

  try {
    const later = (task: () => void): void => void postponed.push(task);
    visit(module, openScope(module, { later }));
    for (const task of postponed) task();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.fault;
    throw error;
  }
}

function checkNode(node: Node, around: Place, inside: Place): void {
  switch (node.type) {
    case "Call":
      return checkKeywords(node.keywords);
    case "Attribute":
      return node.ctx === "Store" ? checkAssignable(node.attr, node.endLine) : undefined;
    case "Tuple":
    case "List":
      return node.ctx === "Store" ? checkOneStar(node.elts, node.line) : undefined;
    case "FunctionDef":
    case "AsyncFunctionDef":
    case "ClassDef":
      return checkDefinition(node, around, inside);
    case "Lambda":
      return bindParameters(node.args, inside.scope);
    case "TypeAlias":
      return checkTypeParameters(node.type_params);
    case "Return":
      return checkReturn(node, around);
    case "Break":
    case "Continue":
      return checkJump(node, around);
    case "Yield":
    case "YieldFrom":
      return checkYield(node, around);
    case "Await":
    case "AsyncFor":
    case "AsyncWith":
      return checkAwait(node, around);
    case "comprehension":
      return node.is_async ? checkAwait(around.scope.node, around) : undefined;
    case "Try":
      return checkHandlers(node);
    case "ExceptHandler":
      return node.name === null ? undefined : bind(node.name, node.line, around.scope);
    case "alias":
      return noteImport(node, around);
    case "Global":
    case "Nonlocal":
      return checkDeclaration(node, around);
    case "AnnAssign":
      return checkAnnotated(node, around);
    case "Match":
      return checkCases(node, around);
  }
}

function checkDefinition(
  node: NodeOf<"FunctionDef" | "AsyncFunctionDef" | "ClassDef">,
  around: Place,
  inside: Place,
): void {
  bind(node.name, node.line, around.scope);
  checkTypeParameters(node.type_params);
  if (node.type === "ClassDef") checkKeywords(node.keywords);
  else bindParameters(node.args, inside.scope);
}

function refuseStar({ line }: Node): never {
  refuse(line, { key: "loneStar" });
}
