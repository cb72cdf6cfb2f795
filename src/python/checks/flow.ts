/** Statements and expressions that only make sense inside a function or a loop. */
import type { Node, NodeOf } from "../ast.ts";
import { refuse } from "../refusal.ts";
import { isComprehension, isFunction, type Place, type Scope } from "./places.ts";

export function checkReturn({ line, value }: NodeOf<"Return">, place: Place): void {
  const { scope } = place;
  if (!isFunction(scope.node)) outside("return", "function", line);
  if (place.isInGroupHandler) leavesGroupHandler("return", line);
  if (value === null || scope.node.type !== "AsyncFunctionDef") return;
  place.later(() => {
    const message = "an asynchronous generator cannot return a value";
    if (scope.isGenerator) refuse(line, { message, hint: "Yield the value, then return." });
  });
}

export function checkJump({ type, line }: NodeOf<"Break" | "Continue">, place: Place): void {
  if (place.isInLoop) return;
  const keyword = type.toLowerCase();
  if (place.isInGroupHandler) leavesGroupHandler(keyword, line);
  outside(keyword, "loop", line);
}

export function checkYield({ type, line }: NodeOf<"Yield" | "YieldFrom">, place: Place): void {
  const { scope } = place;
  checkOutsideTypes("yield", line, place);
  if (isComprehension(scope.node)) {
    refuse(line, { message: '"yield" is inside a comprehension', hint: 'Write a "for" loop.' });
  }
  if (!isFunction(scope.node)) outside("yield", "function", line);
  if (type === "YieldFrom" && scope.node.type === "AsyncFunctionDef") {
    const hint = 'Write an "async for" loop that yields each item.';
    refuse(line, { message: '"yield from" is inside an asynchronous function', hint });
  }
  scope.isGenerator = true;
}

export function checkAwait({ type, line }: Node, place: Place): void {
  const keyword = type === "Await" ? "await" : "async";
  if (place.scope.node.type !== "GeneratorExp") checkOutsideTypes(keyword, line, place);
  if (canAwait(place.scope)) return;
  refuse(line, {
    message: `"${keyword}" is outside an asynchronous function`,
    hint: 'Define the function with "async def".',
  });
}

/** The top level can, since it does in notebooks. */
function canAwait({ node, outer }: Scope): boolean {
  if (!outer || node.type === "AsyncFunctionDef" || node.type === "GeneratorExp") return true;
  return isComprehension(node) && canAwait(outer);
}

export function checkOutsideTypes(word: string, line: number, { isInType }: Place): void {
  if (!isInType) return;
  refuse(line, { message: `"${word}" cannot stand in a type`, hint: "Compute the type first." });
}

export function checkHandlers({ handlers }: NodeOf<"Try">): void {
  const catchAll = handlers.slice(0, -1).find(({ exception }) => exception === null);
  if (catchAll === undefined) return;
  refuse(catchAll.line, {
    message: 'the bare "except" leaves nothing to the next ones',
    hint: "Put it last.",
  });
}

function outside(keyword: string, construct: string, line: number): never {
  refuse(line, {
    message: `"${keyword}" is outside a ${construct}`,
    hint: `Indent it under the ${construct} that it belongs to, or remove it.`,
  });
}

function leavesGroupHandler(keyword: string, line: number): never {
  refuse(line, {
    message: `"${keyword}" cannot leave an "except*" block`,
    hint: 'Set a variable there, and test it after the "try".',
  });
}
