import type { Expression, NodeOf } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { refuse } from "../refusal.ts";
import { contents } from "./collections.ts";
import { argument } from "./elements.ts";
import type { Fragment } from "./fragment.ts";

type Arguments = Pick<NodeOf<"Call">, "args" | "keywords">;

export function call(fragment: Fragment, shape: Shape): Expression {
  const func = fragment.expression(fragment.child(shape, 0));
  const list = fragment.child(shape, 1);
  const { args, keywords } =
    list.type === "generator_expression"
      ? { args: [fragment.expression(list)], keywords: [] }
      : argumentList(fragment, list);
  const { line, endLine } = fragment.lines(shape);
  return { type: "Call", line, endLine, func, args, keywords };
}

export function argumentList(fragment: Fragment, shape: Shape): Arguments {
  const args: Expression[] = [];
  const keywords: NodeOf<"keyword">[] = [];
  let hasMapping = false;
  for (const child of contents(fragment, shape)) {
    if (child.type === "keyword_argument" || child.type === "dictionary_splat") {
      keywords.push(keyword(fragment, child));
      hasMapping ||= child.type === "dictionary_splat";
      continue;
    }
    const value = argument(fragment, child);
    if (hasMapping || (keywords.length > 0 && value.type !== "Starred")) {
      refuse(fragment.lines(shape).endLine, { key: "latePositionalArgument" });
    }
    args.push(value);
  }
  return { args, keywords };
}

function keyword(fragment: Fragment, shape: Shape): NodeOf<"keyword"> {
  const isNamed = shape.type === "keyword_argument";
  const first = fragment.child(shape, 0);
  if (isNamed && first.type !== "identifier") fragment.unexpected(first.last + 1);
  const arg = isNamed ? fragment.name(first) : null;
  const value = fragment.expression(fragment.child(shape, isNamed ? 1 : 0));
  const { line, endLine } = fragment.lines(shape);
  return { type: "keyword", line, endLine, arg, value };
}
