import type { Parser } from "web-tree-sitter";
import { firstError } from "../grammar/first-error.ts";
import { parseOperandsApart } from "../grammar/folding.ts";
import { outline } from "../grammar/outline.ts";
import { createShapeReader, memoiseShapes } from "../grammar/shapes.ts";
import { MAX_NESTING } from "../limits.ts";
import { refuse, TOO_DEEP } from "../refusal.ts";
import { expression } from "./expressions.ts";
import { Fragment, type Read } from "./fragment.ts";

/** Makes the reader of the code that lies under `depth` levels of the tree. */
export type ReadAt = (depth: number) => Read;

export function createReader(parser: Parser): ReadAt {
  const shapeOf = memoiseShapes(parseOperandsApart(memoiseShapes(createShapeReader(parser))));
  const readAt: ReadAt =
    (depth) =>
    (tokens, lower, reading = "code") => {
      const outlined = outline(tokens, reading);
      const shape = shapeOf(outlined.text);
      const height = typeof shape === "string" ? 0 : shape.height;
      if (shape === "too deep" || depth + height > MAX_NESTING) {
        refuse(tokens[0]?.line ?? 1, TOO_DEEP);
      }
      const fragment: Fragment = new Fragment(tokens, outlined, expression, readAt(depth + height));
      if (shape === "invalid") fragment.unexpected(firstError(parser, outlined.text));
      if (shape.last < outlined.words.length - 1) fragment.unexpected(shape.last + 1);
      const result = lower(fragment, shape);
      fragment.close();
      return result;
    };
  return readAt;
}
