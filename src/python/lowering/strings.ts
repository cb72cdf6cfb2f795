import type { Expression, NodeOf } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { unescape } from "../literals/escapes.ts";
import { refuse } from "../refusal.ts";
import {
  type Lines,
  prefixOf,
  type ReplacementField,
  type TemplatePart,
  type Token,
} from "../scanning/tokens.ts";
import { assigned, soleExpression } from "./elements.ts";
import type { Fragment } from "./fragment.ts";

/** One string, or several side by side. */
export function strings(fragment: Fragment, shape: Shape): Expression {
  const { line, endLine } = fragment.lines(shape);
  const pieces = shape.type === "string" ? [shape] : shape.children;
  const tokens = pieces.map((piece) => fragment.word(piece.first));
  const family = familyOf(fragment.word(shape.first));
  if (tokens.some((token) => familyOf(token) !== family)) {
    refuse(fragment.text(shape.last + 1) ? fragment.word(shape.last + 1).line : endLine, {
      key: "mixedStrings",
    });
  }
  if (tokens.every(({ parts }) => parts === undefined)) {
    const kind = family === "bytes" ? "bytes" : "str";
    return { type: "Constant", line, endLine, kind, value: tokens.map(valueOf).join("") };
  }
  const values = tokens.flatMap((token) =>
    token.parts ? lowerParts(fragment, token.parts, prefixOf(token)) : text(token, valueOf(token)),
  );
  const type = family === "template" ? "TemplateStr" : "JoinedStr";
  return { type, line, endLine, values: merge(values) };
}

function familyOf(token: Token): "bytes" | "template" | "text" {
  const prefix = prefixOf(token);
  if (prefix.includes("b")) return "bytes";
  return prefix.includes("t") ? "template" : "text";
}

function valueOf(token: Token): string {
  const prefix = prefixOf(token);
  const quotes = token.text.startsWith(token.text.charAt(prefix.length).repeat(3), prefix.length)
    ? 3
    : 1;
  const raw = token.text.slice(prefix.length + quotes, -quotes);
  if (prefix.includes("b") && /\P{ASCII}/u.test(raw)) {
    refuse(token.line, { key: "nonAsciiBytes" });
  }
  return unescape(raw, prefix, token.line);
}

function text({ line, endLine }: Lines, value: string): NodeOf<"Constant"> {
  return { type: "Constant", line, endLine, kind: "str", value };
}

function lowerParts(
  fragment: Fragment,
  parts: readonly TemplatePart[],
  prefix: string,
): Expression[] {
  return parts.flatMap((part) => {
    if (part.kind === "text") {
      const value = unescape(part.raw, prefix, part.line);
      return value === "" ? [] : [text(part, value)];
    }
    const node = field(fragment, part, prefix);
    return part.echo ? [text(part.echo, part.echo.raw), node] : [node];
  });
}

function field(fragment: Fragment, part: ReplacementField, prefix: string): Expression {
  const { line, endLine, tokens, conversion, spec } = part;
  const value = fragment.read(tokens, (inner, shape) =>
    assigned(inner, soleExpression(inner, shape)),
  );
  // Even in a t-string, a format specification is an f-string.
  const format_spec: NodeOf<"JoinedStr"> | null = spec
    ? {
        type: "JoinedStr",
        line: spec.line,
        endLine: spec.endLine,
        values: merge(lowerParts(fragment, spec.parts, prefix.replace("t", "f"))),
      }
    : null;
  const type = prefix.includes("t") ? "Interpolation" : "FormattedValue";
  return { type, line, endLine, value, conversion, format_spec };
}

/** Python joins neighbouring texts, and drops the empty ones. */
function merge(values: readonly Expression[]): Expression[] {
  const merged: Expression[] = [];
  for (const value of values) {
    const previous = merged.at(-1);
    if (value.type !== "Constant" || previous?.type !== "Constant") merged.push(value);
    else {
      const lines = { line: previous.line, endLine: value.endLine };
      merged[merged.length - 1] = text(lines, previous.value + value.value);
    }
  }
  return merged.filter((value) => value.type !== "Constant" || value.value !== "");
}
