import type { NodeType } from "../../python/ast.ts";
import { FIELDS } from "../../python/fields.ts";
import { isUnassignedValue } from "../assignment.ts";
import { on, over } from "../matcher.ts";
import { typeName } from "../syntax.ts";

const UNLABELLED = new Set(["Module", "arguments", "alias"]);
const LABELLED = Object.keys(FIELDS).filter((type): type is NodeType => !UNLABELLED.has(type));

export const node = on(LABELLED, (found) => over(found, typeName(found)));

/** `return z.real`, `point.x.y` */
export const valueAttr = on("Attribute", ({ attr }, context) => isUnassignedValue(context) && attr);

export const loadedVariable = on("Name", ({ id, ctx }, { field }) => {
  return ctx === "Load" && field !== "func" && id;
});

/** The suffix is the number of the last line. */
export const wholeSpan = on("Module", (module, { lastLine }) => over(module, `${lastLine}`));

export const noOperation = on(["Pass", "Expr"], (statement) => {
  return statement.type === "Pass" || typeName(statement.value) === "Ellipsis";
});
