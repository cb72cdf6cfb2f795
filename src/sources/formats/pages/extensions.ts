/** How a tool's convention teaches a format the markup that the tool adds to it. */
import type { Element, ElementContent } from "hast";
import type { Line } from "../markdown/lines.ts";
import type { Piece } from "../markdown/pieces.ts";

/** A directive of reStructuredText: `.. name:: argument`, its options, and its indented body. */
export interface Directive {
  readonly name: string;
  readonly argument: string;
  readonly options: ReadonlyMap<string, string>;
  readonly body: readonly Line[];
  readonly line: number;
  /** Reads lines as reStructuredText. */
  readonly read: (lines: readonly Line[]) => Piece[];
}

/** Each function gives nothing for what is not its tool's. */
export interface Extension {
  readDirective?(directive: Directive): Piece[] | undefined;
  /** A page without the marks of its template, and with each line in its place. */
  expandTemplate?(html: string): string | undefined;
  /** The standard HTML that stands for an element. */
  replaceElement?(element: Element): ElementContent[] | undefined;
}

export type Extensions = readonly Extension[];

/** The type of a `<script>` whose text is Markdown to show. */
export const MARKDOWN_SCRIPT = "text/markdown";
