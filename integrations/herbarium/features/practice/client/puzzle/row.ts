import { practice as text } from "virtual:herbarium/practice";
import type { Token } from "../../../../../../src/practice/pieces.ts";
import type { PuzzleLine } from "../../../../../../src/practice/puzzle.ts";
import { t } from "../../../../site/runtime.ts";
import { INDENT } from "../../../../ui/editor/indentation.ts";
import { type Child, element } from "../../../../ui/element.ts";
import { coloured } from "../coloured.ts";
import { iconButton } from "../icons.ts";

/** One line of a puzzle. A given one has no handle. */
export class Row {
  readonly element: HTMLLIElement;
  readonly handle: HTMLButtonElement | undefined;
  readonly blank: HTMLInputElement | undefined;
  readonly #tokens: readonly Token[];
  #depth = 0;

  constructor({ tokens, depth }: PuzzleLine, isLoose: boolean) {
    this.#tokens = tokens;
    const words = tokens.map((it) => (it.isBlank ? "…" : it.text)).join("");
    this.handle = isLoose ? iconButton("grip", t(text.moveLine, { code: words })) : undefined;
    this.blank = tokens.some(({ isBlank }) => isBlank) ? blankField() : undefined;
    const parts = tokens.map(({ text: part, kind, isBlank }): Child =>
      isBlank ? this.blank : coloured(part, kind),
    );
    const card = element("div", {}, this.handle, element("code", {}, ...parts));
    this.element = element("li", { "data-loose": isLoose }, card);
    this.depth = depth;
  }

  get depth(): number {
    return this.#depth;
  }

  set depth(depth: number) {
    this.#depth = depth;
    this.element.style.setProperty("--hb-depth", String(depth));
  }

  get code(): string {
    const filled = { text: this.blank?.value.trim() ?? "" };
    const tokens = this.#tokens.map((token) => (token.isBlank ? filled : token));
    return codeOf({ depth: this.#depth, tokens });
  }
}

/** The later lines of a statement follow its indentation, but those of a string do not. */
export function codeOf({ depth, tokens }: PuzzleLine): string {
  const margin = INDENT.repeat(depth);
  const parts = tokens.map((it) => (it.kind ? it.text : it.text.replaceAll("\n", `\n${margin}`)));
  return margin + parts.join("");
}

function blankField(): HTMLInputElement {
  return element("input", {
    "aria-label": text.blank,
    placeholder: "?",
    autocomplete: "off",
    autocapitalize: "none",
    autocorrect: "off",
    spellcheck: "false",
  });
}
