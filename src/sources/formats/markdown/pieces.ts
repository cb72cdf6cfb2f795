import type { CodeBlock, ProseBlock } from "../document.ts";
import type { Box } from "./boxes.ts";
import type { Line } from "./lines.ts";

/** A document as its readers give it: blocks, between marks that open and close boxes. */
export type Piece = Leaf | Opening | Closing;

export type Leaf = Omit<ProseBlock, "within"> | Omit<CodeBlock, "within">;

export interface Opening {
  readonly kind: "open";
  /** A closing mark ends the latest box that has its key. */
  readonly key: string;
  readonly box: Box;
}

interface Closing {
  readonly kind: "close";
  readonly key: string;
}

/** Where a reader is asked to look. */
export interface Place {
  readonly lines: readonly Line[];
  readonly at: number;
  /** The text and the number of `lines[at]`. */
  readonly text: string;
  readonly line: number;
  /** Whether the line before is prose, which this one may continue. */
  readonly inParagraph: boolean;
  /** Reads the content of a box. */
  readonly read: (lines: readonly Line[]) => Piece[];
}

export interface Reading {
  /** The index of the first line that is left to read. */
  readonly end: number;
  /** Absent if the lines are prose, in which no other reader must look. */
  readonly pieces?: readonly Piece[] | undefined;
  /** Whether this prose is kept apart from the prose before it. */
  readonly startsBlock?: boolean | undefined;
  /** What is left to read of the line before `end`. */
  readonly rest?: string | undefined;
}

/** Recognises one construct of one dialect, if it starts at that place. */
export type Reader = (place: Place) => Reading | undefined;

/** The key of the boxes whose end is known as they open. It also closes what was left open inside. */
export const ENCLOSED = "enclosed";

/** Puts content in a box. */
export function enclose(box: Box, content: readonly Piece[]): Piece[] {
  return [{ kind: "open", key: ENCLOSED, box }, ...content, { kind: "close", key: ENCLOSED }];
}

/** Whether a list or a quote with this content can stay in the prose around it. */
export const isPlainProse = (piece: Piece): boolean =>
  piece.kind === "prose" && !piece.heading && !piece.isDefinition;
