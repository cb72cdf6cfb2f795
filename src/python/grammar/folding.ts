/**
 * Long outlines seldom recur, but their parts do. Each operand is parsed alone, and stands as a
 * name in what holds it: `x = x . x ( 0 ) + 0` is made of `x . x ( x )` and `x = x + x`.
 */
import { heightOver, type Shape, type ShapeOf } from "./shapes.ts";

/** A word, or the name that stands for an operand. */
interface Piece {
  readonly word: string;
  readonly first: number;
  readonly last: number;
  readonly operand: Shape | undefined;
}

const ATOMS = new Set(["x", "0", '""', "..."]);
const OPENERS = new Set(["(", "[", "{"]);
const CLOSERS = new Set([")", "]", "}", ""]);

/**
 * Parses an outline operand by operand. A faulty one is parsed whole, and so is an import, whose
 * dots are not attributes.
 */
export function parseOperandsApart(shapeOf: ShapeOf): ShapeOf {
  return (outline) => {
    if (outline.startsWith("import") || outline.startsWith("from")) return shapeOf(outline);
    return new Folding(outline, shapeOf).statement() ?? shapeOf(outline);
  };
}

class Folding {
  private readonly words: readonly string[];
  private readonly shapeOf: ShapeOf;
  private next = 0;
  private isFaulty = false;

  constructor(outline: string, shapeOf: ShapeOf) {
    this.words = outline.split(" ");
    this.shapeOf = shapeOf;
  }

  statement(): Shape | undefined {
    const pieces: Piece[] = [];
    this.takeRun(pieces);
    return this.next === this.words.length ? this.assemble(pieces) : undefined;
  }

  private peek(): string {
    return this.words[this.next] ?? "";
  }

  private take(pieces: Piece[]): void {
    pieces.push({ word: this.peek(), first: this.next, last: this.next++, operand: undefined });
  }

  /** Up to a closing bracket, or to the end. */
  private takeRun(pieces: Piece[]): void {
    for (let word = this.peek(); !CLOSERS.has(word); word = this.peek()) {
      if (ATOMS.has(word) || OPENERS.has(word)) pieces.push(this.operand());
      else this.take(pieces);
      // The name of a definition, with its brackets, must not be parsed as a call.
      if (word === "def" || word === "class") this.takeOperand(pieces);
    }
  }

  private takeBrackets(pieces: Piece[]): void {
    this.take(pieces);
    this.takeRun(pieces);
    this.take(pieces);
  }

  /** An atom or brackets, with the attributes, calls and subscripts that follow. */
  private takeOperand(pieces: Piece[]): void {
    const head = this.peek();
    if (OPENERS.has(head)) this.takeBrackets(pieces);
    else this.take(pieces);
    while (head === '""' && this.peek() === head) this.take(pieces);
    for (let word = this.peek(); word === "." || word === "(" || word === "["; word = this.peek()) {
      if (word !== ".") this.takeBrackets(pieces);
      else {
        this.take(pieces);
        this.take(pieces);
      }
    }
  }

  private operand(): Piece {
    const first = this.next;
    const pieces: Piece[] = [];
    this.takeOperand(pieces);
    const last = this.next - 1;
    const isName = first === last && this.words[first] === "x";
    return {
      word: "x",
      first,
      last,
      operand: isName ? undefined : this.assemble(pieces)?.children[0],
    };
  }

  private assemble(pieces: readonly Piece[]): Shape | undefined {
    if (this.isFaulty) return undefined;
    const shape = this.shapeOf(pieces.map(({ word }) => word).join(" "));
    if (typeof shape !== "string") return unfold(shape, pieces);
    this.isFaulty = true;
    return undefined;
  }
}

/** Puts the operands back, and ranks the words as in the whole outline. */
function unfold(shape: Shape, pieces: readonly Piece[]): Shape {
  const opening = pieces[shape.first];
  if (shape.type === "identifier" && opening?.operand) return opening.operand;
  const children = shape.children.map((child) => unfold(child, pieces));
  const first = opening?.first ?? 0;
  const last = pieces[shape.last]?.last ?? first;
  return { type: shape.type, first, last, children, height: heightOver(children) };
}
