import type { Hidden } from "../../formats/document.ts";
import type { LineClaim } from "../claims.ts";
import type { Convention, Passage } from "../convention.ts";

/** Each section of a script runs up to the next. */
const SECTION = /^#\s*-+\s*(?:PYODIDE|PMT)\s*:\s*(\w+)\s*-+\s*#/i;
const OPEN_SECTION = /^(env|code|tests|post)(_\w+)?$/;

export const convention: Convention = {
  name: "Pyodide-MkDocs-Theme",
  markerSign: /PYODIDE|PMT/i,
  claimLines,
};

function claimLines(passages: readonly Passage[]): LineClaim[] {
  let hidden: Hidden | undefined;
  const lines = passages.flatMap((passage) => (passage.isProse ? [] : passage.lines));
  return lines.flatMap((line): LineClaim[] => {
    const name = SECTION.exec(line.text)?.[1]?.toLowerCase();
    if (name === undefined) return hidden ? [{ line, hidden }] : [];
    hidden = OPEN_SECTION.test(name) ? undefined : name === "corr" ? "solution" : "always";
    return [{ line, hidden: "always" }];
  });
}
