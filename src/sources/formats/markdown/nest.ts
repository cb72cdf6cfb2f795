import type { Block, Container, Part } from "../document.ts";
import { containerOf, partOf, type Box } from "./boxes.ts";
import { ENCLOSED, type Leaf, type Opening, type Piece } from "./pieces.ts";

interface OpenBox extends Opening {
  readonly part: Part;
  /** In a set of tabs, the current one. */
  container: Container | undefined;
  /** In a set of tabs, the depth of the headings that name them. */
  tabDepth?: number;
}

/** Deeper boxes still hide their content, but are not drawn. */
const DEEPEST = 24;

const HEADING_MARKS = /^#+[ \t]*/;

/** Pairs the marks that open and close boxes, and gives each block the containers around it. */
export function nest(pieces: readonly Piece[]): Block[] {
  const blocks: Block[] = [];
  const open: OpenBox[] = [];
  function place(leaf: Leaf): void {
    const within = open.slice(0, DEEPEST).flatMap(({ container }) => container ?? []);
    const parts = [...open.map(({ part }) => part), ...(leaf.parts ?? [])];
    blocks.push({ ...leaf, within, parts });
  }

  for (const [index, piece] of pieces.entries()) {
    const id = String(index);
    if (piece.kind === "open")
      open.push({ ...piece, container: containerOf(piece.box, id), part: partOf(piece.box) });
    else if (piece.kind === "close") close(open, piece.key);
    else if (!namesBox(piece, id, open.at(-1), pieces[index - 1]?.kind === "open")) place(piece);
    // A box that has nothing but its title needs a block to be seen.
    else if ((pieces[index + 1]?.kind ?? "close") === "close")
      place({ kind: "prose", line: piece.line, markdown: "" });
  }
  return blocks;
}

function close(open: OpenBox[], key: string): void {
  const index = open.findLastIndex((it) => it.key === key);
  // A closing tag may be indented under the last item of a list, which goes on.
  if (index >= 0) open.splice(index, key === ENCLOSED ? Infinity : 1);
}

/** Takes a heading as the title of the box or of its next tab, if that is what it is. */
function namesBox(piece: Piece, id: string, open: OpenBox | undefined, isFirst: boolean): boolean {
  if (!open || piece.kind !== "prose" || !piece.heading) return false;
  const title = piece.markdown.replace(HEADING_MARKS, "");
  let box: Box | undefined;
  if (open.box.heading === "title" && isFirst && !open.box.title) box = { ...open.box, title };
  if (
    open.box.heading === "tab" &&
    (open.tabDepth ??= piece.heading.depth) === piece.heading.depth
  ) {
    box = { name: "tab", role: "tab", title };
  }
  if (box) open.container = containerOf(box, id);
  return box !== undefined;
}
