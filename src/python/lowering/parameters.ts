import type { Expression, NodeOf } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { refuse } from "../refusal.ts";
import { starred } from "./elements.ts";
import type { Fragment } from "./fragment.ts";

interface Parameter {
  readonly line: number;
  readonly sign: "" | "/" | "*" | "**";
  /** `null` for `/` and for a bare `*`. */
  readonly arg: NodeOf<"arg"> | null;
  readonly value: Expression | null;
}

export function lambda(fragment: Fragment, shape: Shape): Expression {
  const hasParameters = shape.children.length > 1;
  const list = hasParameters
    ? fragment.child(shape, 0)
    : { ...shape, last: shape.first, children: [] };
  const args = parameters(fragment, list);
  const body = fragment.expression(fragment.child(shape, hasParameters ? 1 : 0));
  const { line, endLine } = fragment.lines(shape);
  return { type: "Lambda", line, endLine, args, body };
}

export function parameters(fragment: Fragment, shape: Shape): NodeOf<"arguments"> {
  const all = shape.children.map((child) => parameter(fragment, child));
  checkOrder(all);
  const slash = all.findIndex(({ sign }) => sign === "/");
  const star = all.findIndex(({ sign }) => sign === "*" || sign === "**");
  const positional = star < 0 ? all : all.slice(0, star);
  const keywordOnly = all.slice(positional.length).filter(({ sign }) => sign === "");
  const { line, endLine } = fragment.lines(shape);
  return {
    type: "arguments",
    line,
    endLine,
    posonlyargs: argsOf(positional.slice(0, slash + 1)),
    args: argsOf(positional.slice(slash + 1)),
    vararg: all.find(({ sign }) => sign === "*")?.arg ?? null,
    kwonlyargs: argsOf(keywordOnly),
    kw_defaults: keywordOnly.map(({ value }) => value),
    kwarg: all.find(({ sign }) => sign === "**")?.arg ?? null,
    defaults: positional.map(({ value }) => value).filter((value) => value !== null),
  };
}

function argsOf(some: readonly Parameter[]): NodeOf<"arg">[] {
  return some.map(({ arg }) => arg).filter((arg) => arg !== null);
}

/** The parts of `name: annotation = value`, of which the last two are optional. */
export function partsOf(
  fragment: Fragment,
  shape: Shape,
): { name: Shape; annotation?: Shape | undefined; value?: Shape | undefined } {
  if (!shape.type.endsWith("_parameter")) return { name: shape };
  return {
    name: fragment.child(shape, 0),
    annotation: shape.type.startsWith("typed") ? shape.children[1] : undefined,
    value: shape.type.includes("default") ? shape.children.at(-1) : undefined,
  };
}

function parameter(fragment: Fragment, shape: Shape): Parameter {
  const { line } = fragment.lines(shape);
  if (shape.type === "positional_separator") return { line, sign: "/", arg: null, value: null };
  if (shape.type === "keyword_separator") return { line, sign: "*", arg: null, value: null };
  const { name, annotation, value } = partsOf(fragment, shape);
  if (fragment.text(name.first) === "(") fragment.refuse(name, { key: "tupleParameter" });
  const isMapping = name.type === "dictionary_splat_pattern";
  const sign = isMapping ? "**" : starsOf(fragment, shape);
  if (sign && value) fragment.refuse(value, { key: "starWithDefault" });
  const identifier = isMapping ? fragment.child(name, 0) : name;
  const arg: NodeOf<"arg"> = {
    type: "arg",
    line: fragment.lines(identifier).line,
    endLine: fragment.lines(annotation ?? identifier).endLine,
    arg: fragment.name(identifier),
    annotation:
      annotation && sign === "*" ? starred(fragment, annotation) : fragment.optional(annotation),
  };
  return { line, sign, arg, value: fragment.optional(value) };
}

/** Claims the stars that the outline left out before a parameter. */
export function starsOf(fragment: Fragment, shape: Shape): "" | "*" | "**" {
  if (fragment.claim(shape, "*")) return "*";
  return fragment.claim(shape, "**") ? "**" : "";
}

function checkOrder(all: readonly Parameter[]): void {
  const signs = new Set<string>();
  let hasDefault = false;
  all.forEach(({ line, sign, arg, value }, index) => {
    if (isMisplaced(sign, signs) || (sign === "/" && index === 0)) {
      refuse(line, { key: "misplacedParameter", values: { name: sign + (arg?.arg ?? "") } });
    }
    if (sign === "*" && !arg && all[index + 1]?.sign !== "") refuse(line, { key: "bareStar" });
    if (sign === "" && hasDefault && !value && !signs.has("*"))
      refuse(line, { key: "lateRequiredParameter" });
    hasDefault ||= value !== null;
    signs.add(sign);
  });
}

function isMisplaced(sign: Parameter["sign"], earlier: ReadonlySet<string>): boolean {
  if (earlier.has("**")) return true;
  return (sign === "/" || sign === "*") && (earlier.has(sign) || earlier.has("*"));
}
