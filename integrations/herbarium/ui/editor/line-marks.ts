import { type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "../../../../src/model/tags.ts";
import { covers } from "../listing/concepts.ts";

interface LineMarks {
  readonly field: Extension;
  readonly set: (spans: readonly Span[]) => StateEffect<readonly Span[]>;
}

/** An attribute, whose value is the line's number, on some lines until the text changes. */
export function lineMarks(attribute: string): LineMarks {
  const effect = StateEffect.define<readonly Span[]>();
  const decorate = (doc: Text, spans: readonly Span[]): DecorationSet =>
    Decoration.set(
      Array.from({ length: doc.lines }, (_, index) => index + 1)
        .filter((line) => covers(spans, line))
        .map((line) =>
          Decoration.line({ attributes: { [attribute]: `${line}` } }).range(doc.line(line).from),
        ),
    );
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, docChanged, newDoc }) {
      const latest = effects.findLast((it) => it.is(effect));
      if (latest) return decorate(newDoc, latest.value);
      return docChanged ? Decoration.none : marks;
    },
    provide: (it) => EditorView.decorations.from(it),
  });
  return { field, set: (spans) => effect.of(spans) };
}
