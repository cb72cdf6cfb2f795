import type { Shape, ShapeOf } from "./shapes.ts";

const MAX_CHARACTERS = 2_000_000;

/** Most outlines, such as `x = x ( x )`, come back again and again: each is read once. */
export function remembering(shapeOf: ShapeOf): ShapeOf {
  const known = new Map<string, Shape>();
  let characters = 0;
  return (outline) => {
    const remembered = known.get(outline);
    if (remembered) return remembered;
    const shape = shapeOf(outline);
    if (typeof shape === "string") return shape;
    characters += outline.length;
    if (characters > MAX_CHARACTERS) {
      known.clear();
      characters = 0;
    } else known.set(outline, shape);
    return shape;
  };
}
