import type { Parser, TreeCursor } from "web-tree-sitter";
import { MAX_NESTING } from "../limits.ts";

/** A node of tree-sitter's tree, as a plain object. It serves every phrase of the same outline. */
export interface Shape {
  readonly type: string;
  /** The ranks of its first and last words in the outline. */
  readonly first: number;
  readonly last: number;
  /** The named children: keywords and punctuation are read from the words. */
  readonly children: readonly Shape[];
  readonly height: number;
}

/** The shape of the one statement in an outline, or why there is none. */
export type ShapeOf = (outline: string) => Shape | "invalid" | "too deep";

/** Nodes that only wrap their child. */
const WRAPPERS = new Set(["module", "type"]);
/** Nodes whose children tell nothing. */
const LEAVES = new Set(["identifier", "integer", "string"]);
const REMEMBERED_CHARACTERS = 2_000_000;

/** Most outlines, such as `x = x ( x )`, come back again and again: each is parsed once. */
export function createShapeReader(parser: Parser): ShapeOf {
  const known = new Map<string, Shape>();
  let characters = 0;
  return (outline) => {
    const remembered = known.get(outline);
    if (remembered) return remembered;
    const shape = readShape(parser, outline);
    if (typeof shape === "string") return shape;
    characters += outline.length;
    if (characters > REMEMBERED_CHARACTERS) {
      known.clear();
      characters = 0;
    } else known.set(outline, shape);
    return shape;
  };
}

function readShape(parser: Parser, outline: string): ReturnType<ShapeOf> {
  // Recovering from an error can take long, and is of no use here.
  const tree = parser.parse(`${outline}\n`, null, { progressCallback: (state) => state.hasError });
  if (tree === null) {
    parser.reset();
    return "invalid";
  }
  const cursor = tree.walk();
  try {
    if (tree.rootNode.hasError) return "invalid";
    return new Walk(cursor, outline).read(cursor.nodeType, 0) ?? "too deep";
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** Leaves come in the order of the words, so counting them saves asking for any offset. */
class Walk {
  private readonly cursor: TreeCursor;
  private readonly words: readonly string[];
  private next = 0;

  constructor(cursor: TreeCursor, outline: string) {
    this.cursor = cursor;
    this.words = outline.split(" ");
  }

  read(type: string, depth: number): Shape | undefined {
    if (depth > MAX_NESTING) return undefined;
    const { cursor } = this;
    const first = this.next;
    const children: Shape[] = [];
    let height = 0;
    if (type === "import_prefix") {
      // It has three leaves for the single word `...`.
      while (this.words[this.next]?.startsWith(".")) this.next++;
    } else if (LEAVES.has(type) || !cursor.gotoFirstChild()) this.next++;
    else {
      do {
        const childType = cursor.nodeType;
        if (
          childType === this.words[this.next] &&
          childType !== "lambda" &&
          childType !== "yield"
        ) {
          this.next++;
          continue;
        }
        if (childType === "block") continue;
        if (!cursor.nodeIsNamed) {
          this.next += childType.split(" ").length;
          continue;
        }
        const child = this.read(childType, depth + 1);
        if (child === undefined) return undefined;
        children.push(child);
        height = Math.max(height, child.height);
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    if (WRAPPERS.has(type) && children.length === 1) return children[0];
    return { type, first, last: this.next - 1, children, height: height + 1 };
  }
}
