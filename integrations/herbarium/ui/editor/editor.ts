import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { EditorView, type KeyBinding, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Span } from "../../../../src/model/tags.ts";
import { INDENT, spacesOnly, withSpaces } from "./indentation.ts";
import { lineMarks } from "./line-marks.ts";
import { theme } from "./theme.ts";
import { wrapping } from "./wrapping.ts";

interface EditorOptions {
  readonly code: string;
  /** What a screen reader calls it. */
  readonly label: string;
  readonly placeholder: string;
  /** They come before the usual ones. */
  readonly keys?: readonly KeyBinding[];
  readonly onChange: () => void;
  readonly onCaret?: () => void;
}

const LIT = lineMarks("data-lit");
const FAULTY = lineMarks("data-fault");
const STEP = lineMarks("data-step");

const editors = new WeakMap<Element, Editor>();

/** For a component that another feature places beside its editor. */
export function editorIn(host: Element): Editor | undefined {
  return editors.get(host);
}

/** CodeMirror, set up for Python. */
export class Editor {
  readonly #view: EditorView;
  readonly #watchers: (() => void)[];

  constructor(host: HTMLElement, options: EditorOptions) {
    editors.set(host, this);
    this.#watchers = [options.onChange];
    this.#view = new EditorView({
      // There its styles need no <style>, which a security policy may forbid, and meet no reset.
      parent: host.shadowRoot ?? host.attachShadow({ mode: "open" }),
      doc: withSpaces(options.code),
      extensions: [
        [pythonLanguage, indentOnInput(), bracketMatching(), history(), lineNumbers()],
        [theme, wrapping, LIT.field, FAULTY.field, STEP.field, placeholder(options.placeholder)],
        [indentUnit.of(INDENT), spacesOnly],
        keymap.of([...(options.keys ?? []), ...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": options.label, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, selectionSet }) => {
          if (docChanged) this.#watchers.forEach((react) => react());
          else if (selectionSet) options.onCaret?.();
        }),
      ],
    });
  }

  get code(): string {
    return this.#view.state.doc.toString();
  }

  get caretLine(): number {
    const { doc, selection } = this.#view.state;
    return doc.lineAt(selection.main.head).number;
  }

  get hasFocus(): boolean {
    return this.#view.hasFocus;
  }

  /** Calls back on each change of the text. */
  watch(react: () => void): void {
    this.#watchers.push(react);
  }

  /** Undo brings the former text back. */
  replace(code: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: code } });
  }

  light(spans: readonly Span[]): void {
    this.#view.dispatch({ effects: LIT.set(spans) });
  }

  markFault(line: number | undefined, last = line): void {
    this.#view.dispatch({ effects: FAULTY.set(line && last ? [[line, last]] : []) });
  }

  /** Points at the line that a program has reached. Only the editor scrolls to it, not the page. */
  markStep(line: number | undefined): void {
    this.#view.dispatch({ effects: STEP.set(line ? [[line, line]] : []) });
    const { state, scrollDOM } = this.#view;
    if (!line || line > state.doc.lines) return;
    const { top, bottom } = this.#view.lineBlockAt(state.doc.line(line).from);
    const { scrollTop, clientHeight } = scrollDOM;
    const isInView =
      top >= scrollTop && bottom + this.#view.documentPadding.top <= scrollTop + clientHeight;
    if (!isInView) scrollDOM.scrollTop = top - clientHeight / 3;
  }

  focus(): void {
    this.#view.focus();
  }

  /** Takes the focus, with the caret at the end of a line: by default, the last. */
  goTo(line = Infinity): void {
    const { doc } = this.#view.state;
    const anchor = doc.line(Math.max(1, Math.min(line, doc.lines))).to;
    this.#view.focus();
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }

  destroy(): void {
    this.#view.destroy();
  }
}
