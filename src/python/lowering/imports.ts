import type { NodeOf, Statement } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { refuse } from "../refusal.ts";
import type { Fragment } from "./fragment.ts";

// prettier-ignore
const FUTURES = [
  "absolute_import", "annotations", "barry_as_FLUFL", "division", "generator_stop", "generators",
  "nested_scopes", "print_function", "unicode_literals", "with_statement",
];

export function importNames(fragment: Fragment, shape: Shape): Statement {
  checkEnd(fragment, shape);
  const names = shape.children.map((child) => alias(fragment, child, true));
  const { line, endLine } = fragment.lines(shape);
  return { type: "Import", line, endLine, names };
}

export function importFrom(fragment: Fragment, shape: Shape): Statement {
  checkEnd(fragment, shape);
  const origin = fragment.child(shape, 0);
  const path = [origin, ...origin.children].find(({ type }) => type === "dotted_name");
  let level = 0;
  for (let rank = origin.first; fragment.text(rank).startsWith("."); rank++) {
    level += fragment.text(rank).length;
  }
  const module = path ? dottedName(fragment, path) : null;
  const names = shape.children.slice(1).map((child) => alias(fragment, child, false));
  if (module === "__future__" && level === 0) names.forEach(checkFuture);
  const { line, endLine } = fragment.lines(shape);
  return { type: "ImportFrom", line, endLine, module, names, level };
}

function checkFuture({ name, line }: NodeOf<"alias">): void {
  if (FUTURES.includes(name)) return;
  refuse(line, { key: "unknownFuture", values: { name } });
}

function checkEnd(fragment: Fragment, shape: Shape): void {
  if (fragment.text(shape.last) === ",") fragment.unexpected(shape.last + 1);
}

function alias(fragment: Fragment, shape: Shape, allowsDots: boolean): NodeOf<"alias"> {
  const { line, endLine } = fragment.lines(shape);
  if (shape.type === "wildcard_import")
    return { type: "alias", line, endLine, name: "*", asname: null };
  const isRenamed = shape.type === "aliased_import";
  const path = isRenamed ? fragment.child(shape, 0) : shape;
  const name = allowsDots ? dottedName(fragment, path) : fragment.name(path);
  const asname = isRenamed ? fragment.name(fragment.child(shape, 1)) : null;
  return { type: "alias", line, endLine, name, asname };
}

function dottedName(fragment: Fragment, shape: Shape): string {
  return shape.children.map((child) => fragment.name(child)).join(".");
}
