/**
 * A pattern is parsed as an expression, with `or` for `as`: the grammar makes fewer mistakes on
 * expressions.
 */
import type { Expression, Pattern } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { contents, grouped } from "./collections.ts";
import { isBareTuple } from "./elements.ts";
import type { Fragment } from "./fragment.ts";

export function pattern(fragment: Fragment, shape: Shape): Pattern {
  const { line, endLine } = fragment.lines(shape);
  if (isBareTuple(shape)) return sequence(fragment, shape);
  switch (shape.type) {
    case "identifier":
      return { type: "MatchAs", line, endLine, pattern: null, name: capture(fragment, shape) };
    case "parenthesized_expression":
    case "tuple": {
      const inner = grouped(shape);
      return inner ? pattern(fragment, inner) : sequence(fragment, shape);
    }
    case "list":
      return sequence(fragment, shape);
    case "dictionary":
      return mapping(fragment, shape);
    case "call":
      return instance(fragment, shape);
    case "boolean_operator":
      return renamed(fragment, shape);
    default:
      return signOf(fragment, shape) === "|" ? union(fragment, shape) : literal(fragment, shape);
  }
}

function notPattern(fragment: Fragment, shape: Shape): never {
  return fragment.refuse(shape, { key: "notPattern" });
}

function signOf(fragment: Fragment, shape: Shape): string {
  const isInfix = shape.type === "binary_operator" || shape.type === "boolean_operator";
  return isInfix ? fragment.text(fragment.child(shape, 0).last + 1) : "";
}

function capture(fragment: Fragment, shape: Shape): string | null {
  const name = fragment.name(shape);
  return name === "_" ? null : name;
}

function sequence(fragment: Fragment, shape: Shape): Pattern {
  const patterns = shape.children.map((child): Pattern =>
    fragment.claim(child, "*")
      ? { type: "MatchStar", ...fragment.lines(child), name: capture(fragment, child) }
      : pattern(fragment, child),
  );
  const { line, endLine } = fragment.lines(shape);
  return { type: "MatchSequence", line, endLine, patterns };
}

function renamed(fragment: Fragment, shape: Shape): Pattern {
  const left = fragment.child(shape, 0);
  if (signOf(fragment, shape) !== "as" || left.type === shape.type) notPattern(fragment, shape);
  const name = capture(fragment, fragment.child(shape, 1)) ?? fragment.unexpected(shape.last);
  const { line, endLine } = fragment.lines(shape);
  return { type: "MatchAs", line, endLine, pattern: pattern(fragment, left), name };
}

function union(fragment: Fragment, shape: Shape): Pattern {
  const choices: Shape[] = [];
  let rest = shape;
  for (; signOf(fragment, rest) === "|"; rest = fragment.child(rest, 0)) {
    choices.push(fragment.child(rest, 1));
  }
  const patterns = [rest, ...choices.reverse()].map((choice) => pattern(fragment, choice));
  const { line, endLine } = fragment.lines(shape);
  return { type: "MatchOr", line, endLine, patterns };
}

function mapping(fragment: Fragment, shape: Shape): Pattern {
  const keys: Expression[] = [];
  const patterns: Pattern[] = [];
  let rest: string | null = null;
  for (const entry of contents(fragment, shape)) {
    if (rest !== null) fragment.unexpected(entry.first);
    const first = fragment.child(entry, 0);
    if (entry.type === "pair") {
      keys.push(value(fragment, first));
      patterns.push(pattern(fragment, fragment.child(entry, 1)));
    } else rest = capture(fragment, first) ?? fragment.unexpected(first.first);
  }
  const { line, endLine } = fragment.lines(shape);
  return { type: "MatchMapping", line, endLine, keys, patterns, rest };
}

function instance(fragment: Fragment, shape: Shape): Pattern {
  const callee = fragment.child(shape, 0);
  const list = fragment.child(shape, 1);
  if (!isDotted(fragment, callee) || list.type !== "argument_list") notPattern(fragment, shape);
  const patterns: Pattern[] = [];
  const kwd_attrs: string[] = [];
  const kwd_patterns: Pattern[] = [];
  for (const child of contents(fragment, list)) {
    if (child.type === "keyword_argument") {
      kwd_attrs.push(fragment.name(fragment.child(child, 0)));
      kwd_patterns.push(pattern(fragment, fragment.child(child, 1)));
    } else if (kwd_attrs.length === 0) patterns.push(pattern(fragment, child));
    else {
      fragment.refuse(child, { key: "latePositionalPattern" });
    }
  }
  const cls = fragment.expression(callee);
  const { line, endLine } = fragment.lines(shape);
  return { type: "MatchClass", line, endLine, cls, patterns, kwd_attrs, kwd_patterns };
}

function literal(fragment: Fragment, shape: Shape): Pattern {
  const { line, endLine } = fragment.lines(shape);
  const constant = value(fragment, shape);
  const text = fragment.text(shape.first);
  return text === "True" || text === "False" || text === "None"
    ? { type: "MatchSingleton", line, endLine, value: text }
    : { type: "MatchValue", line, endLine, value: constant };
}

/** A literal, or a dotted name. */
function value(fragment: Fragment, shape: Shape): Expression {
  const isConstant = ["integer", "string", "concatenated_string"].includes(shape.type);
  const isValue =
    shape.type === "attribute"
      ? isDotted(fragment, shape)
      : isConstant || isNumber(fragment, shape);
  return isValue ? fragment.expression(shape) : notPattern(fragment, shape);
}

function isDotted(fragment: Fragment, shape: Shape): boolean {
  if (shape.type === "attribute") return isDotted(fragment, fragment.child(shape, 0));
  return shape.type === "identifier" && capture(fragment, shape) !== null;
}

/** A negative number, or a complex one such as `-1 + 2j`. */
function isNumber(fragment: Fragment, { first, last }: Shape): boolean {
  let form = "";
  for (let rank = first; rank <= last; rank++) {
    const { kind, text } = fragment.word(rank);
    form += kind === "number" ? (/j$/i.test(text) ? "2j" : "1") : text;
  }
  return /^-?(?:1|2j|1[+-]2j)$/.test(form);
}
