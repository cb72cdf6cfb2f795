import { type Concept, conceptsOn, readConcepts } from "../../../ui/listing/concepts.ts";
import { createInspector } from "../../../ui/listing/inspector.ts";
import type { Editor } from "../../../ui/editor/editor.ts";

/** A line by its number, or a concept. */
type Subject = number | Concept | undefined;

/** Ties concepts to lines as a program's page does, with the caret in place of a chosen line. */
export class Spotlight {
  readonly #editor: Editor;
  readonly #list: HTMLElement;
  readonly inspector = createInspector(() => this.#pin(undefined));
  #concepts: Concept[] = [];
  #pinned: Subject;

  constructor(editor: Editor, list: HTMLElement) {
    this.#editor = editor;
    this.#list = list;
    // A screen reader would read the strip out again after each key.
    const strip = this.inspector.element.querySelector("[role=status]");
    strip?.setAttribute("aria-live", "off");
    // It may scroll, and has no link here to take the focus.
    strip?.setAttribute("tabindex", "0");
    for (const type of ["pointerover", "focusin"]) {
      list.addEventListener(type, (event) => this.#light(this.#conceptAt(event) ?? this.#pinned));
    }
    for (const type of ["pointerleave", "focusout"]) {
      list.addEventListener(type, () => this.#light(this.#pinned));
    }
    list.addEventListener("click", (event) => this.#pin(this.#conceptAt(event)));
  }

  /** To call once the list has been drawn again. */
  refresh(): void {
    this.#concepts = readConcepts(this.#list);
    this.#pin(undefined);
  }

  followCaret(): void {
    if (this.#concepts.length > 0) this.#pin(this.#editor.caretLine);
  }

  #conceptAt({ target }: Event): Concept | undefined {
    return this.#concepts.find(({ row }) => target instanceof Node && row.contains(target));
  }

  #pin(subject: Subject): void {
    this.#pinned = subject;
    this.#light(subject);
    if (typeof subject === "number") this.inspector.showLine(subject, this.#conceptsOf(subject));
    else if (subject) this.inspector.showConcept(subject);
    else this.inspector.hide();
  }

  #light(subject: Subject): void {
    this.#editor.light(typeof subject === "number" ? [[subject, subject]] : (subject?.spans ?? []));
    const lit = this.#conceptsOf(subject);
    for (const it of this.#concepts) it.row.toggleAttribute("data-lit", lit.includes(it));
  }

  #conceptsOf(subject: Subject): Concept[] {
    if (typeof subject === "number") return conceptsOn(subject, this.#concepts);
    return subject ? [subject] : [];
  }
}
