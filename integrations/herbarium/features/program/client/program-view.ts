import { strings, t } from "../../../site/runtime.ts";
import { conceptsOn, covers, readConcepts, type Concept } from "../../../ui/listing/concepts.ts";
import { createInspector } from "../../../ui/listing/inspector.ts";
import { roveFocus } from "./roving-focus.ts";

const LINE = ".hb-listing code > span[id]:not(.hb-gap)";

/** A line by its number, or a concept. */
type Subject = number | Concept | undefined;

/**
 * Ties concepts to lines. Pointing and focusing light them for the moment; a click or a tap pins
 * them, so that they stay lit while the reader scrolls.
 */
export class ProgramView extends HTMLElement {
  #lines: HTMLElement[] = [];
  #concepts: Concept[] = [];
  #pinned: Subject;
  readonly #inspector = createInspector(() => this.#pin(undefined));

  connectedCallback(): void {
    const listings = [...this.querySelectorAll<HTMLElement>(".hb-listing")];
    const [listing] = listings;
    if (!listing) return;
    this.#lines = [...this.querySelectorAll<HTMLElement>(LINE)];
    this.#concepts = readConcepts(this);
    // In a document, it stays in sight below all the cells.
    (listing.closest(".hb-prose") ?? listing).after(this.#inspector.element);
    for (const it of listings) roveFocus(it, [...it.querySelectorAll<HTMLElement>("a[href]")]);
    for (const { link, linesLink } of this.#concepts) {
      linesLink.ariaLabel = t(strings.program.onLines, {
        concept: link.text,
        lines: linesLink.text,
      });
    }
    this.#listen();
    const linked = this.querySelector(`[id="${CSS.escape(location.hash.slice(1))}"]`);
    this.#pin(this.#subjectOf(linked));
    if (linked && unfold(linked)) linked.scrollIntoView();
  }

  #listen(): void {
    const restore = (): void => this.#light(this.#pinned);
    this.addEventListener("pointerover", ({ target, pointerType }) => {
      if (pointerType !== "touch") this.#light(this.#subjectOf(target) ?? this.#pinned);
    });
    this.addEventListener("pointerleave", restore);
    this.addEventListener("focusout", restore);
    this.addEventListener("focusin", ({ target }) => {
      const subject = this.#subjectOf(target);
      if (typeof subject === "number") this.#pin(subject);
      else if (subject) this.#light(subject);
    });
    this.addEventListener("click", ({ target }) => {
      const subject = this.#subjectOf(target);
      if (subject === undefined || getSelection()?.isCollapsed === false) return;
      // What is folded may be the solution, and only its own summary opens that.
      if (typeof subject === "number" || subject.linesLink.offsetParent) this.#pin(subject);
    });
    this.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") this.#pin(undefined);
    });
  }

  #subjectOf(target: EventTarget | null): Subject {
    if (!(target instanceof Element)) return undefined;
    const line = target.closest(LINE);
    if (line) return Number(line.id.slice(1));
    return this.#concepts.find(({ row }) => row.contains(target));
  }

  #pin(subject: Subject): void {
    this.#pinned = subject;
    this.#light(subject);
    if (subject === undefined) this.#inspector.hide();
    else if (typeof subject === "object") this.#inspector.showConcept(subject);
    else this.#inspector.showLine(subject, distinct(conceptsOn(subject, this.#concepts)));
  }

  #light(subject: Subject): void {
    const isLine = typeof subject === "number";
    const concepts = new Set(isLine ? conceptsOn(subject, this.#concepts) : [subject]);
    const spans = isLine ? [[subject, subject] as const] : (subject?.spans ?? []);
    for (const line of this.#lines)
      line.toggleAttribute("data-lit", covers(spans, Number(line.id.slice(1))));
    for (const concept of this.#concepts) {
      concept.row.toggleAttribute("data-lit", concepts.has(concept));
    }
  }
}

/** Not every browser opens a `details` element to reach the target of a link. True if one was shut. */
function unfold(target: Element): boolean {
  const fold = target.closest("details:not([open])");
  fold?.setAttribute("open", "");
  return fold !== null;
}

/** A key concept may stand in the full list too. */
function distinct(concepts: readonly Concept[]): Concept[] {
  return [...new Map(concepts.map((concept) => [concept.link.href, concept])).values()];
}
