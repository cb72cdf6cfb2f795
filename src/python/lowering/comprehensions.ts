import type { Expression, NodeOf } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { named, starred } from "./elements.ts";
import type { Fragment, Rule } from "./fragment.ts";
import { disjunction } from "./operators.ts";

export function comprehension(type: "ListComp" | "SetComp" | "GeneratorExp"): Rule {
  return (fragment, shape) => {
    const elt = named(fragment, fragment.child(shape, 0));
    const { line, endLine } = fragment.lines(shape);
    return { type, line, endLine, elt, generators: generators(fragment, shape) };
  };
}

export function dictionaryComprehension(fragment: Fragment, shape: Shape): Expression {
  const pair = fragment.child(shape, 0);
  const { line, endLine } = fragment.lines(shape);
  return {
    type: "DictComp",
    line,
    endLine,
    key: fragment.expression(fragment.child(pair, 0)),
    value: fragment.expression(fragment.child(pair, 1)),
    generators: generators(fragment, shape),
  };
}

function generators(fragment: Fragment, shape: Shape): NodeOf<"comprehension">[] {
  const loops: { loop: Shape; tests: Shape[] }[] = [];
  for (const clause of shape.children.slice(1)) {
    if (clause.type === "for_in_clause") loops.push({ loop: clause, tests: [] });
    else loops.at(-1)?.tests.push(fragment.child(clause, 0));
  }
  return loops.map(({ loop, tests }) => {
    const iterable = fragment.child(loop, 1);
    if (iterable.last !== loop.last) fragment.refuse(iterable, { key: "commaAfterIterable" });
    return {
      type: "comprehension",
      line: fragment.lines(loop).line,
      endLine: fragment.lines(tests.at(-1) ?? loop).endLine,
      target: starred(fragment, fragment.child(loop, 0), "Store"),
      iter: disjunction(fragment, iterable),
      ifs: tests.map((test) => disjunction(fragment, test)),
      is_async: fragment.text(loop.first) === "async",
    };
  });
}
