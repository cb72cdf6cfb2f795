/** Lists what a statement sets apart from its prose, in whichever way its author did so. */
import type { Block } from "../../sources/formats/document.ts";
import { holdsProgram, textOf } from "../../sources/formats/blocks.ts";
import { captionIn, isLabel } from "./captions.ts";
import { subjectOf } from "../../sources/lexicon/captions.ts";
import { isRunCommand } from "./commands.ts";

export interface Exhibit {
  readonly text: string;
  /** That of a block of code, empty if it is unnamed. It is `prose` for the rest. */
  readonly language: string;
  readonly caption: string;
}

/** In a sample, this line stands for any lines. */
export const ANY = "...";

/** Only what students see, and not the program itself. */
export function exhibitsOf(blocks: readonly Block[]): Exhibit[] {
  return blocks.flatMap((block, rank) => {
    if (block.hidden || holdsProgram(block)) return [];
    if (block.kind === "prose") return block.markdown.split(/\n\s*\n/).flatMap(inParagraph);
    if (block.lines.some(({ hidden }) => hidden)) return [];
    const above = blocks[rank - 1];
    const caption = above?.kind === "prose" ? captionIn(above.markdown) : "";
    return { text: textOf(block), language: block.language, caption };
  });
}

/** A table, a quote, or the lines under a label or from a command on. */
function inParagraph(paragraph: string, rank: number, paragraphs: readonly string[]): Exhibit[] {
  const lines = paragraph.split("\n");
  if (/^[|:\s-]*\|[|:\s-]*$/.test(lines[1] ?? "")) return inTable(lines);
  if (lines.every((line) => line.startsWith(">"))) {
    const text = lines.map((line) => line.replaceAll(/^> ?|(\\|<br ?\/?>)$/g, "")).join("\n");
    const caption = captionIn(paragraphs[rank - 1] ?? "");
    return subjectOf(caption) ? [{ text, language: "prose", caption }] : [];
  }
  const label = lines.findIndex((line) => line.endsWith(":") && isLabel(line) && subjectOf(line));
  const start = label < 0 ? lines.findIndex(isRunCommand) : label + 1;
  if (start < 0 || start === lines.length) return [];
  const [margin = ""] = /^ */.exec(lines[start] ?? "") ?? [];
  const shown = lines.slice(start).map((line) => line.replace(margin, ""));
  const caption = lines[start - 1] ?? "";
  // Nothing tells whether it goes on after the blank line.
  const isOpen = rank < paragraphs.length - 1 && subjectOf(caption) !== "input";
  return [{ text: [...shown, ...(isOpen ? [ANY] : [])].join("\n"), language: "prose", caption }];
}

/** Each row has an input and an output, if the header says so. */
function inTable([header = "", , ...rows]: readonly string[]): Exhibit[] {
  const cellsOf = (row: string): string[] => row.replace(/^\s*\|/, "").split("|");
  const captions = cellsOf(header).map((it) => it.trim());
  const columns = (["input", "output"] as const).map((subject) =>
    captions.findIndex((caption) => subjectOf(caption) === subject),
  );
  if (columns.includes(-1)) return [];
  return rows.map(cellsOf).flatMap((cells) =>
    columns.map((column) => ({
      text: (cells[column] ?? "")
        .replaceAll("`", "")
        .trim()
        .replaceAll(/ *<br ?\/?> */g, "\n"),
      language: "prose",
      caption: captions[column] ?? "",
    })),
  );
}
