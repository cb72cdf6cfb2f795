import type { NodeOf, Statement } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import type { Fragment } from "./fragment.ts";

export function importNames(fragment: Fragment, shape: Shape): Statement {
  checkEnd(fragment, shape);
  const names = shape.children.map((child) => alias(fragment, child, true));
  return { type: "Import", ...fragment.lines(shape), names };
}

export function importFrom(fragment: Fragment, shape: Shape): Statement {
  checkEnd(fragment, shape);
  const origin = fragment.child(shape, 0);
  const path = [origin, ...origin.children].find(({ type }) => type === "dotted_name");
  let level = 0;
  for (let rank = origin.first; fragment.text(rank).startsWith("."); rank++) {
    level += fragment.text(rank).length;
  }
  return {
    type: "ImportFrom",
    ...fragment.lines(shape),
    module: path ? dottedName(fragment, path) : null,
    names: shape.children.slice(1).map((child) => alias(fragment, child, false)),
    level,
  };
}

function checkEnd(fragment: Fragment, shape: Shape): void {
  if (fragment.text(shape.last) === ",") fragment.unexpected(shape.last + 1);
}

function alias(fragment: Fragment, shape: Shape, allowsDots: boolean): NodeOf<"alias"> {
  const lines = fragment.lines(shape);
  if (shape.type === "wildcard_import") return { type: "alias", ...lines, name: "*", asname: null };
  const isRenamed = shape.type === "aliased_import";
  const path = isRenamed ? fragment.child(shape, 0) : shape;
  const name = allowsDots ? dottedName(fragment, path) : fragment.name(path);
  const asname = isRenamed ? fragment.name(fragment.child(shape, 1)) : null;
  return { type: "alias", ...lines, name, asname };
}

function dottedName(fragment: Fragment, shape: Shape): string {
  return shape.children.map((child) => fragment.name(child)).join(".");
}
