/** Records where names are bound, and refuses a `global` or `nonlocal` that contradicts it. */
import type { Node, NodeOf } from "../ast.ts";
import type { ExplanationKey } from "../explanations/index.ts";
import { refuse } from "../refusal.ts";
import { checkOutsideTypes } from "./flow.ts";
import { isComprehension, isFunction, type Place, type Scope } from "./places.ts";

export function bind(name: string, line: number, { roles }: Scope): void {
  checkAssignable(name, line);
  const role = roles.get(name);
  if (role !== "global" && role !== "nonlocal") roles.set(name, "bound");
}

export function checkAssignable(name: string | null, line: number): void {
  if (name !== "__debug__") return;
  refuse(line, { key: "debugIsConstant" });
}

export function noteName({ id, line, ctx }: NodeOf<"Name">, { scope, isInType }: Place): void {
  if (ctx !== "Load") bind(id, line, scope);
  else if (!isInType && !scope.roles.has(id)) scope.roles.set(id, "read");
}

export function noteImport({ name, asname, line }: NodeOf<"alias">, { scope }: Place): void {
  if (name === "*" && scope.outer) {
    refuse(line, { key: "nestedImportStar" });
  }
  const [local = name] = (asname ?? name).split(".");
  checkAssignable(local, line);
  if (scope.roles.has(local)) bind(local, line, scope);
  else scope.roles.set(local, "imported");
}

/** In a comprehension, `:=` binds its name in the scope around. */
export function noteNamedValue({ id, line }: NodeOf<"Name">, place: Place): void {
  checkOutsideTypes(":=", line, place);
  const refuseAs = (key: ExplanationKey): never => refuse(line, { key, values: { name: id } });
  if (place.isInIterable) refuseAs("walrusInIterable");
  let host = place.scope;
  for (; host.outer && isComprehension(host.node); host = host.outer) {
    const { roles } = host;
    if (host.outer.node.type === "ClassDef") refuseAs("walrusInClass");
    place.later(() => roles.get(id) === "bound" && refuseAs("walrusOnLoopVariable"));
  }
  bind(id, line, host);
}

export function checkDeclaration(node: NodeOf<"Global" | "Nonlocal">, place: Place): void {
  const { scope } = place;
  const keyword = node.type === "Global" ? "global" : "nonlocal";
  for (const name of node.names) {
    const role = scope.roles.get(name) ?? keyword;
    if (role !== keyword && role !== "imported") {
      refuse(node.line, { key: "lateDeclaration", values: { name, keyword } });
    }
    scope.roles.set(name, keyword);
    if (keyword === "nonlocal") place.later(() => checkNonlocal(name, node, scope));
  }
}

function checkNonlocal(name: string, { line }: Node, scope: Scope): void {
  // A class provides `__class__`, and mangles the other names that start with `__`.
  if (scope.outer && name.startsWith("__")) return;
  for (let outer = scope.outer; outer; outer = outer.outer) {
    const role = isFunction(outer.node) ? outer.roles.get(name) : undefined;
    if (role === "global") break;
    if (role === "bound" || role === "imported") return;
  }
  refuse(line, { key: "unboundNonlocal", values: { name } });
}

export function checkAnnotated({ target, line }: NodeOf<"AnnAssign">, { scope }: Place): void {
  if (target.type !== "Name" || !scope.outer) return;
  const role = scope.roles.get(target.id);
  if (role !== "global" && role !== "nonlocal") return;
  refuse(line, { key: "annotatedDeclared", values: { role, name: target.id } });
}

/** Whether something in a scope, or around it, may give a value to a name. */
export function mayBeBound(name: string, { roles, outer }: Scope): boolean {
  if ((roles.get(name) ?? "read") !== "read" || roles.has("*")) return true;
  return outer !== undefined && mayBeBound(name, outer);
}
