import type { Extension, Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

/** In characters. Half a level, so that the rest of a line is not taken for a block. */
const HANG = 2;
/** Deeper lines would have no room left on a phone. */
const DEEPEST = 20;

/** A long line goes on below, further in than its start, which thus never scrolls out of view. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.compute(["doc"], ({ doc }) => hangingIndents(doc)),
];

function hangingIndents(doc: Text): DecorationSet {
  const lines = Array.from({ length: doc.lines }, (_, index) => doc.line(index + 1));
  return Decoration.set(
    lines.map(({ from, text }) => {
      const width = Math.min(text.length - text.trimStart().length, DEEPEST) + HANG;
      const style = `padding-left: calc(${width}ch + 6px); text-indent: -${width}ch`;
      return Decoration.line({ attributes: { style } }).range(from);
    }),
  );
}
