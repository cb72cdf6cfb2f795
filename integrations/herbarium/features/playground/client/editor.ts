import type { ElementContent } from "hast";
import type { Span } from "../../../../../src/model/tags.ts";
import type { Highlight } from "../../../../../src/python/types.ts";
import { highlightedLines } from "../../../ui/listing/lines.ts";
import { type Child, element } from "../../../ui/element.ts";
import { covers } from "../../../ui/listing/concepts.ts";

type Line = readonly ElementContent[];

const INDENT = "    ";

/** A text area whose own text is invisible, over a listing like that of a program's page. */
export class Editor {
  readonly #field: HTMLTextAreaElement;
  readonly #listing: HTMLElement;
  /** Colours by the text of their line, which keeps them on while the worker catches up. */
  #colours = new Map<string, Line>();
  #drawn: readonly string[] = [];

  constructor(field: HTMLTextAreaElement, listing: HTMLElement) {
    this.#field = field;
    this.#listing = listing;
    field.addEventListener("input", () => this.#draw());
    field.addEventListener("keydown", (event) => this.#indent(event));
    // Before the listing has grown, the browser scrolls the field itself to show the caret.
    field.addEventListener("scroll", () => field.scrollTo(0, 0));
  }

  get code(): string {
    return this.#field.value;
  }

  get caretLine(): number {
    return this.#beforeCaret().split("\n").length;
  }

  replace(code: string): void {
    this.#field.value = code;
    this.#field.dispatchEvent(new Event("input"));
  }

  paint(highlights: readonly Highlight[], faultyLine: number | undefined): void {
    const painted = highlightedLines(this.code, highlights);
    this.#colours = new Map(this.code.split("\n").map((text, n) => [text, painted[n] ?? []]));
    this.#draw(painted);
    this.#mark("data-fault", (number) => number === faultyLine);
  }

  light(spans: readonly Span[]): void {
    this.#mark("data-lit", (number) => covers(spans, number));
  }

  #mark(attribute: string, isMarked: (number: number) => boolean): void {
    [...this.#listing.children].forEach((line, index) => {
      line.toggleAttribute(attribute, isMarked(index + 1));
    });
  }

  /** Only the lines that differ are replaced, so that a key costs little in a long program. */
  #draw(painted: readonly Line[] = []): void {
    const rows = [...this.#listing.children];
    const lines = this.code.split("\n").map((value, index): Line => {
      return painted[index] ?? this.#colours.get(value) ?? [{ type: "text", value }];
    });
    const drawn = lines.map((line) => JSON.stringify(line));
    lines.forEach((line, index) => {
      if (drawn[index] === this.#drawn[index]) return;
      const earlier = rows[index];
      if (earlier) earlier.replaceWith(row(line, index + 1));
      else this.#listing.append(row(line, index + 1));
    });
    for (const surplus of rows.slice(lines.length)) surplus.remove();
    this.#drawn = drawn;
  }

  #beforeCaret(): string {
    return this.code.slice(0, this.#field.selectionStart);
  }

  /** Enter indents the new line. Tab is left to move the focus. */
  #indent(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.isComposing) return;
    const line = this.#beforeCaret().split("\n").at(-1) ?? "";
    const [margin = ""] = /^[ \t]*/.exec(line) ?? [];
    const step = margin.startsWith("\t") ? "\t" : INDENT;
    const text = `\n${margin}${line.trimEnd().endsWith(":") ? step : ""}`;
    // No other way of editing keeps the history that Undo relies on.
    if (document.execCommand("insertText", false, text)) event.preventDefault();
  }
}

function row(line: Line, number: number): HTMLElement {
  const text = element("span", {}, ...line.map(toNode));
  return element("span", { id: `L${number}` }, element("a", { "aria-label": number }), text);
}

function toNode(content: ElementContent): Child {
  if (content.type !== "element") return content.value;
  const { properties, children } = content;
  return element("span", { class: String(properties.className) }, ...children.map(toNode));
}
