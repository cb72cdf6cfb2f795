import type { ElementContent } from "hast";
import type { Span } from "../../../../src/labels/tags.ts";
import type { Highlight } from "../../../../src/python/types.ts";
import { highlightedLines } from "../../code/lines.ts";
import { type Child, element } from "../element.ts";
import { covers } from "../program/concepts.ts";

const INDENT = "    ";

/** A text area whose own text is invisible, over a listing like that of a program's page. */
export class Editor {
  readonly #field: HTMLTextAreaElement;
  readonly #listing: HTMLElement;
  /** Colours by the text of their line, which keeps them on while the worker catches up. */
  #colours = new Map<string, readonly ElementContent[]>();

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
    if (faultyLine) this.#listing.children[faultyLine - 1]?.setAttribute("data-fault", "");
  }

  light(spans: readonly Span[]): void {
    Array.from(this.#listing.children).forEach((line, index) => {
      line.toggleAttribute("data-lit", covers(spans, index + 1));
    });
  }

  #draw(painted: readonly (readonly ElementContent[])[] = []): void {
    const lines = new DocumentFragment();
    this.code.split("\n").forEach((text, index) => {
      const content = (painted[index] ?? this.#colours.get(text))?.map(toNode) ?? [text];
      const number = element("a", { "aria-label": index + 1 });
      const line = element("span", {}, ...content);
      lines.append(element("span", { id: `L${index + 1}` }, number, line));
    });
    this.#listing.replaceChildren(lines);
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

function toNode(content: ElementContent): Child {
  if (content.type !== "element") return content.value;
  const { properties, children } = content;
  return element("span", { class: String(properties.className) }, ...children.map(toNode));
}
