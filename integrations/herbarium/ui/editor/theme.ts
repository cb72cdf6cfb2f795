import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], color: "var(--hb-keyword)" },
  { tag: [tags.string, tags.escape], color: "var(--hb-string)" },
  { tag: tags.number, color: "var(--hb-number)" },
  { tag: tags.comment, color: "var(--hb-comment)" },
  { tag: tags.function(tags.variableName), color: "var(--hb-builtin)" },
  {
    tag: [tags.function(tags.definition(tags.variableName)), tags.definition(tags.className)],
    color: "var(--hb-definition)",
  },
]);

const frame = EditorView.theme({
  "&": {
    maxHeight: "var(--hb-editor-limit, 70vh)",
    background: "var(--hb-surface)",
    color: "var(--hb-ink)",
  },
  "&.cm-focused": { outline: "2px solid var(--hb-accent)" },
  ".cm-scroller": { overflow: "auto", font: "inherit" },
  ".cm-content, .cm-gutter": { minHeight: "var(--hb-editor-height)" },
  ".cm-content": { padding: "0.75rem 0", caretColor: "var(--hb-ink)" },
  ".cm-gutters": { border: "0", background: "var(--hb-surface)", color: "var(--hb-comment)" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "4ch", paddingRight: "0.5rem" },
  ".cm-placeholder": { color: "var(--hb-muted)" },
  "[data-lit]": { background: "var(--hb-lit)", boxShadow: "inset 3px 0 var(--hb-lit-edge)" },
  "[data-fault]": {
    background: "var(--hb-danger-soft)",
    boxShadow: "inset 3px 0 var(--hb-danger)",
  },
  "[data-step]": { background: "var(--hb-lit)", boxShadow: "inset 3px 0 var(--hb-lit-edge)" },
  "@media (forced-colors: active)": {
    "[data-lit], [data-fault], [data-step]": { borderLeft: "3px solid" },
  },
});

/** The colours of a listing, through the variables of `tokens.css`. */
export const theme: Extension = [frame, syntaxHighlighting(colours)];
