/** Statements and expressions that only make sense inside a function or a loop. */
import type { Node, NodeOf } from "../ast.ts";
import { refuse } from "../refusal.ts";
import { isComprehension, isFunction, type Place, type Scope } from "./places.ts";

export function checkReturn({ line, value }: NodeOf<"Return">, place: Place): void {
  const { scope } = place;
  if (!isFunction(scope.node))
    refuse(line, { key: "outsideFunction", values: { keyword: "return" } });
  if (place.isInGroupHandler) leavesGroupHandler("return", line);
  if (value === null || scope.node.type !== "AsyncFunctionDef") return;
  place.later(() => {
    if (scope.isGenerator) refuse(line, { key: "asyncGeneratorReturn" });
  });
}

export function checkJump({ type, line }: NodeOf<"Break" | "Continue">, place: Place): void {
  if (place.isInLoop) return;
  const keyword = type.toLowerCase();
  if (place.isInGroupHandler) leavesGroupHandler(keyword, line);
  refuse(line, { key: "outsideLoop", values: { keyword } });
}

export function checkYield({ type, line }: NodeOf<"Yield" | "YieldFrom">, place: Place): void {
  const { scope } = place;
  checkOutsideTypes("yield", line, place);
  if (isComprehension(scope.node)) {
    refuse(line, { key: "yieldInComprehension" });
  }
  if (!isFunction(scope.node))
    refuse(line, { key: "outsideFunction", values: { keyword: "yield" } });
  if (type === "YieldFrom" && scope.node.type === "AsyncFunctionDef") {
    refuse(line, { key: "asyncYieldFrom" });
  }
  scope.isGenerator = true;
}

export function checkAwait({ type, line }: Node, place: Place): void {
  const keyword = type === "Await" ? "await" : "async";
  if (place.scope.node.type !== "GeneratorExp") checkOutsideTypes(keyword, line, place);
  if (canAwait(place.scope)) return;
  refuse(line, { key: "outsideAsync", values: { keyword } });
}

/** `await` is accepted at the top level, because notebooks allow it. */
function canAwait({ node, outer }: Scope): boolean {
  if (!outer || node.type === "AsyncFunctionDef" || node.type === "GeneratorExp") return true;
  return isComprehension(node) && canAwait(outer);
}

export function checkOutsideTypes(word: string, line: number, { isInType }: Place): void {
  if (!isInType) return;
  refuse(line, { key: "notInType", values: { word } });
}

export function checkHandlers({ handlers }: NodeOf<"Try">): void {
  const catchAll = handlers.slice(0, -1).find(({ exception }) => exception === null);
  if (catchAll === undefined) return;
  refuse(catchAll.line, { key: "earlyBareExcept" });
}

function leavesGroupHandler(keyword: string, line: number): never {
  refuse(line, { key: "leavesGroupHandler", values: { keyword } });
}
