import type { Language, Parser, TreeCursor } from "web-tree-sitter";
import { MAX_NESTING } from "../limits.ts";

/** A node of tree-sitter's tree, as a plain object. It serves every phrase of the same outline. */
export interface Shape {
  readonly type: string;
  /** The ranks of its first and last words in the outline. */
  readonly first: number;
  readonly last: number;
  /** The named children only. Keywords and punctuation are read from the words. */
  readonly children: readonly Shape[];
  readonly height: number;
}

/** The shape of the one statement in an outline, or why there is none. */
export type ShapeOf = (outline: string) => Shape | "invalid" | "too deep";

/** By type id: the type of a node that makes a shape, or else the number of its words. */
type Symbols = readonly (string | number)[];

/** Nodes that only wrap their child. */
const WRAPPERS = new Set(["module", "type"]);
/** Nodes whose children are not needed, since their token has the text. */
const LEAVES = new Set(["identifier", "integer", "string"]);
const NO_CHILDREN: readonly Shape[] = [];
const MAX_MEMOISED_CHARACTERS = 2_000_000;

export function createShapeReader(parser: Parser): ShapeOf {
  const symbols = parser.language ? symbolsOf(parser.language) : [];
  return (outline) => readShape(parser, symbols, outline);
}

export function heightOver(children: readonly Shape[]): number {
  let height = 0;
  for (const child of children) height = Math.max(height, child.height);
  return height + 1;
}

function symbolsOf(language: Language): Symbols {
  return language.types.map((type, id) => {
    // The block under a header is empty in its outline.
    if (type === "block") return 0;
    return language.nodeTypeIsNamed(id) ? type : type.split(" ").length;
  });
}

function readShape(parser: Parser, symbols: Symbols, outline: string): ReturnType<ShapeOf> {
  // Recovering from an error can take long, and is of no use here.
  const tree = parser.parse(`${outline}\n`, null, { progressCallback: (state) => state.hasError });
  if (tree === null) {
    parser.reset();
    return "invalid";
  }
  const cursor = tree.walk();
  try {
    if (tree.rootNode.hasError) return "invalid";
    return new Walk(cursor, symbols, outline).read(cursor.nodeType, 0) ?? "too deep";
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** Leaves come in the order of the words, so counting them saves asking for any offset. */
class Walk {
  private readonly cursor: TreeCursor;
  private readonly symbols: Symbols;
  private readonly outline: string;
  private next = 0;

  constructor(cursor: TreeCursor, symbols: Symbols, outline: string) {
    this.cursor = cursor;
    this.symbols = symbols;
    this.outline = outline;
  }

  read(type: string, depth: number): Shape | undefined {
    if (depth > MAX_NESTING) return undefined;
    const first = this.next;
    let children: readonly Shape[] | undefined = NO_CHILDREN;
    if (type === "import_prefix") this.skipDots();
    else if (LEAVES.has(type) || !this.cursor.gotoFirstChild()) this.next++;
    else children = this.readChildren(depth + 1);
    if (children === undefined) return undefined;
    if (children.length === 1 && WRAPPERS.has(type)) return children[0];
    return { type, first, last: this.next - 1, children, height: heightOver(children) };
  }

  private readChildren(depth: number): Shape[] | undefined {
    const children: Shape[] = [];
    do {
      const symbol = this.symbols[this.cursor.nodeTypeId] ?? 0;
      if (typeof symbol === "number") this.next += symbol;
      else {
        const child = this.read(symbol, depth);
        if (child === undefined) return undefined;
        children.push(child);
      }
    } while (this.cursor.gotoNextSibling());
    this.cursor.gotoParent();
    return children;
  }

  /** The grammar has three leaves for the single word `...`. */
  private skipDots(): void {
    const words = this.outline.split(" ");
    while (words[this.next]?.startsWith(".")) this.next++;
  }
}

/** Most outlines, such as `x = x ( x )`, come back again and again: each is read once. */
export function memoiseShapes(shapeOf: ShapeOf): ShapeOf {
  const known = new Map<string, Shape>();
  let characters = 0;
  return (outline) => {
    const remembered = known.get(outline);
    if (remembered) return remembered;
    const shape = shapeOf(outline);
    if (typeof shape === "string") return shape;
    characters += outline.length;
    if (characters > MAX_MEMOISED_CHARACTERS) {
      known.clear();
      characters = 0;
    } else known.set(outline, shape);
    return shape;
  };
}
