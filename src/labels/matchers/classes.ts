import type { Node } from "../../python/ast.ts";
import { onAnyAssignment } from "../assignment.ts";
import { inferMember, inferModule } from "../inference/infer.ts";
import { FUNCTIONS, on, over } from "../matcher.ts";
import { lastName } from "../names.ts";
import { is, itemsOf, nameOf } from "../syntax.ts";

/** Every class inherits from `object`, and `Generic[T]` only declares a type parameter. */
function isRealBase(base: Node): boolean {
  return is(base, "Subscript") ? lastName(base.value) !== "Generic" : nameOf(base) !== "object";
}

export const inheritance = on("ClassDef", (node) => {
  const { length } = node.bases.filter(isRealBase);
  return length > 0 && over(node, `${length}`);
});

export const metaclass = on("ClassDef", (node) => {
  return node.keywords.some(({ arg }) => arg === "metaclass") && over(node, node.name);
});

export const classDecorator = on("ClassDef", (node, context) => {
  return node.decorator_list.map((decorator) => {
    const callee = is(decorator, "Call") ? decorator.func : decorator;
    const isDataclass = inferMember(callee, context) === "dataclasses.dataclass";
    return over(node, isDataclass ? "dataclass" : lastName(callee));
  });
});

function accessorOf(decorator: Node): string | undefined {
  const name = lastName(decorator);
  if (name === "property" || name === "cached_property") return "getter";
  return is(decorator, "Attribute") && /^(getter|setter|deleter)$/.test(decorator.attr)
    ? name
    : undefined;
}

/** `@property`, `@size.setter` */
export const property = on(FUNCTIONS, (node) => {
  const accessor = node.decorator_list.map(accessorOf).find(Boolean);
  return accessor !== undefined && over(node, accessor);
});

/** `point.x` */
export const attributeAccess = on("Attribute", ({ value, attr, ctx }, context) => {
  return ctx === "Load" && context.field !== "func" && !inferModule(value, context) && attr;
});

/** `self.size = 0` */
export const attributeAssignment = onAnyAssignment(({ targets }) => {
  const assigned = targets.flatMap((target) => [target, ...itemsOf(target)]);
  return assigned.map((target) => is(target, "Attribute") && target.attr);
});
