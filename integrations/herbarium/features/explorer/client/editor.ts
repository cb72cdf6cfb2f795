import { strings, t } from "../../../site/runtime.ts";
import { button, part, setChildren } from "../../../ui/element.ts";
import type { Remark } from "./draft.ts";
import { remarkNotice } from "./remark.ts";

const TYPING_PAUSE_MS = 250;
const MOST_REMARKS = 20;

interface Editor {
  show(text: string): void;
  annotate(remarks: readonly Remark[]): void;
}

/** The text of the pipeline. One spell of typing makes one entry in the history. */
export function createEditor(
  host: HTMLElement,
  onChange: (text: string, history: "push" | "replace") => void,
): Editor {
  const fold = part(host, "editor", HTMLDetailsElement);
  const field = part(fold, "text", HTMLTextAreaElement);
  const gutter = part(fold, "gutter", HTMLElement);
  const notes = part(fold, "remarks", HTMLElement);
  let timer: number | undefined;
  let isTyping = false;

  function commit(): void {
    clearTimeout(timer);
    timer = undefined;
    onChange(field.value, isTyping ? "replace" : "push");
    isTyping = true;
  }

  function numberLines(): void {
    const lines = field.value.split("\n");
    field.rows = Math.max(lines.length, 6);
    gutter.textContent = lines.map((_, rank) => rank + 1).join("\n");
  }

  field.addEventListener("input", () => {
    numberLines();
    clearTimeout(timer);
    timer = window.setTimeout(commit, TYPING_PAUSE_MS);
  });
  field.addEventListener("blur", () => {
    if (timer !== undefined) commit();
    isTyping = false;
  });

  return {
    show(text) {
      if (field.value !== text) {
        field.value = text;
        isTyping = false;
      }
      numberLines();
    },
    annotate(remarks) {
      const placed = remarks.filter(({ line, isError }) => line !== undefined || isError);
      const error = placed.find(({ isError }) => isError);
      field.ariaInvalid = String(error !== undefined);
      field.style.setProperty("--hb-line", String(error?.line ?? -1));
      // No card shows a mistake that stops the text from being read.
      if (error?.line !== undefined && error.command === undefined) fold.open = true;
      const shown = placed.slice(0, MOST_REMARKS);
      setChildren(
        notes,
        ...shown.map((each) => remarkNotice(each, { place: lineButton(field, each.line) })),
      );
    },
  };
}

function lineButton(field: HTMLTextAreaElement, number?: number): HTMLElement | undefined {
  if (number === undefined) return undefined;
  const select = (): void => {
    const lines = field.value.split("\n").slice(0, number);
    const end = lines.join("\n").length;
    field.focus();
    field.setSelectionRange(end - (lines.at(-1)?.trimStart().length ?? 0), end);
  };
  return button({ class: "hb-text-button", onclick: select }, t(strings.explorer.line, { number }));
}
