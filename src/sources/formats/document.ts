/** What every format reads a file into. It is plain data, which can cross threads and be cached. */
import type { StatedRules } from "../../model/exercise-rules.ts";
import type { Problem } from "../../model/problem.ts";
import type { Fields } from "./fields.ts";

/** A box around blocks: an admonition, a directive, a fenced div, a tab or a `<details>`. */
export interface Container {
  /** Tells it from the other containers of its exercise. */
  readonly id: string;
  /** A quote or the item of a list is a container only if it holds more than prose. */
  readonly role: "exercise" | "solution" | "hint" | "callout" | "tab" | "quote" | "item";
  /** Its kind as the author named it, in lower case: `note`, `challenge`. An item's number or `-`. */
  readonly name: string;
  /** Inline Markdown. */
  readonly title?: string | undefined;
  /** The name of an exercise, or that of the exercise which a solution answers. */
  readonly label?: string | undefined;
  /** Whether a reader must open it. Solutions and hints always are. */
  readonly isFolded: boolean;
}

/**
 * The visibility of a file, a block or a line that students do not get. A `solution` can be
 * published by an option. Formats never set it: `exercises/` decides it, from claims.
 */
export type Hidden = "solution" | "always";

/** A cell, a fence, a box or a run of prose, with what its author wrote on it for some tool. */
export interface Part {
  readonly kind: "code cell" | "text cell" | "raw cell" | "fence" | "box" | "prose";
  /** That of a box. */
  readonly name?: string | undefined;
  /** Its tags or its classes. */
  readonly tags: readonly string[];
  readonly options: ReadonlyMap<string, string>;
  /** The same as it was written, or as JSON, for options that nest. */
  readonly metadata?: string | undefined;
  /** By default, that of its blocks. */
  readonly text?: string | undefined;
}

export interface PlacedPart extends Part {
  /** Among the parts of its document. */
  readonly rank: number;
  /** Its first line in the file. */
  readonly line: number;
  readonly text: string;
  /** That of its code, if it is a fence or a cell of code. */
  readonly language: string | undefined;
}

interface PlacedBlock {
  /** Its first line in the file. */
  readonly line: number;
  /** Outermost first. */
  readonly within: readonly Container[];
  /** Those that hold it, outermost first, until conventions have read them. */
  readonly parts?: readonly Part[] | undefined;
  readonly hidden?: Hidden | undefined;
  /** On the page of a whole document, the exercise that ends with this block. */
  readonly closes?: { readonly path: string; readonly title: string } | undefined;
}

export interface ProseBlock extends PlacedBlock {
  readonly kind: "prose";
  /** Without the margin of its containers. */
  readonly markdown: string;
  /** A heading is a block of its own. Its text has no markup. */
  readonly heading?: { readonly depth: number; readonly text: string } | undefined;
  /** It only defines links, footnotes or abbreviations, which every part of the document needs. */
  readonly isDefinition?: boolean | undefined;
}

export interface CodeLine {
  /** As its author wrote it, less the margin of its containers. */
  readonly text: string;
  /** The line of the file that holds it. */
  readonly line: number;
  /** What Python runs of it. Absent for a shell line, a magic or the output of a session. */
  readonly python?: string | undefined;
  /** Its line in the exercise's program, if it is part of it. */
  readonly number?: number | undefined;
  readonly hidden?: Hidden | undefined;
  /** What students see in its place while the solution is hidden. */
  readonly stub?: string | undefined;
}

export interface CodeBlock extends PlacedBlock {
  readonly kind: "code";
  /** In lower case: `python` for all its spellings, `pycon` for a session, empty if unnamed. */
  readonly language: string;
  readonly lines: readonly CodeLine[];
  /** Jupyter's tags, such as `raises-exception` and `hide-input`, in whichever way they were set. */
  readonly tags: readonly string[];
  /** Its rank among the cells of a notebook, from 1. */
  readonly cell?: number | undefined;
  /** The file that it stands for, as its author named it. It then has no lines. */
  readonly include?: string | undefined;
  /** What it printed when its notebook was saved, then its value if that is plain. */
  readonly output?: string | undefined;
}

export type Block = ProseBlock | CodeBlock;

/** How much of an exercise a site may show. */
export type Publication = "all" | "statement" | "never";

/** What the author says of a whole file, outside its text. */
export interface FrontMatter {
  readonly title: string | undefined;
  /** Those that it adds to the program. */
  readonly taxa: readonly string[];
  readonly rules: readonly StatedRules[];
  readonly publication: Publication;
  /** All its keys, for the conventions of other tools. */
  readonly metadata?: Fields | undefined;
  /** The files that it keeps for grading. Formats never set it. */
  readonly secretFiles?: readonly string[] | undefined;
  readonly warnings: readonly Problem[];
}

export interface Document extends FrontMatter {
  readonly blocks: readonly Block[];
  /** The language of its kernel, if that is not Python. */
  readonly otherLanguage?: string | undefined;
}

export const NO_FRONT_MATTER: FrontMatter = {
  title: undefined,
  taxa: [],
  rules: [],
  publication: "all",
  warnings: [],
};
