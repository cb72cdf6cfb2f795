import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { EditorView, type KeyBinding, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Span } from "../../../../src/model/tags.ts";
import { lineMarks } from "./line-marks.ts";
import { theme } from "./theme.ts";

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

/** CodeMirror, set up for Python. */
export class Editor {
  readonly #view: EditorView;

  constructor(host: HTMLElement, options: EditorOptions) {
    this.#view = new EditorView({
      // There its styles need no <style>, which a security policy may forbid, and meet no reset.
      parent: host.shadowRoot ?? host.attachShadow({ mode: "open" }),
      doc: options.code,
      extensions: [
        [pythonLanguage, indentOnInput(), bracketMatching(), history(), lineNumbers()],
        [theme, LIT.field, FAULTY.field, placeholder(options.placeholder)],
        indentUnit.of(/^\t/m.test(options.code) ? "\t" : "    "),
        keymap.of([...(options.keys ?? []), ...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": options.label, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, selectionSet }) => {
          if (docChanged) options.onChange();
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

  /** Undo brings the former text back. */
  replace(code: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: code } });
  }

  light(spans: readonly Span[]): void {
    this.#view.dispatch({ effects: LIT.set(spans) });
  }

  markFault(line: number | undefined): void {
    this.#view.dispatch({ effects: FAULTY.set(line === undefined ? [] : [[line, line]]) });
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

  /** Makes the links to `#L3` and the like within an element lead to these lines. */
  followLinks(root: HTMLElement): void {
    root.addEventListener(
      "click",
      (event) => {
        const link = event.target instanceof Element ? event.target.closest("a[href^='#L']") : null;
        if (!(link instanceof HTMLAnchorElement)) return;
        event.preventDefault();
        this.goTo(Number(link.hash.slice("#L".length)));
      },
      { capture: true },
    );
  }

  destroy(): void {
    this.#view.destroy();
  }
}
