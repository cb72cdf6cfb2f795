import { isCell } from "../../formats/blocks.ts";
import type { PlacedPart } from "../../formats/document.ts";
import type { LineClaim, PartClaim } from "../claims.ts";
import type { Convention, Passage } from "../convention.ts";
import { hasSolutionMarker } from "../habits/solution-markers.ts";

const BOUNDARY = /^\s*#\s*(BEGIN|END)\s+SOLUTION\s*$/i;
const HIDDEN_TEST =
  /^\s*#+\s*(hidden(\s+test)?|ignore)\s*#*\s*(\n|$)|BEGIN TEST CONFIG.*\bhidden:\s*true/is;
const SETTINGS_CELL =
  /^\s*(```\s*)?#?\s*((BEGIN|END) (QUESTION|TESTS|ASSIGNMENT)|ASSIGNMENT CONFIG)\b/;
const SETTINGS_FENCE = /^BEGIN (QUESTION|ASSIGNMENT)[ \t]*(\n|$)/;
const WRITTEN_SOLUTION = /^\s*\*\*SOLUTION:?\*\*/;
const PROMPT = /^\s*(?:"""|''');?\s*#\s*(BEGIN|END) PROMPT/;

export const convention: Convention = {
  name: "Otter",
  tests: { text: /^OK_FORMAT\b|^test = \{/m },
  claimParts,
  markerSign: /(BEGIN|END) PROMPT/,
  claimLines: claimPrompts,
};

function claimParts(parts: readonly PlacedPart[]): PartClaim[] {
  let isInSolution = false;
  return parts.flatMap((part): PartClaim[] => {
    const { kind, text } = part;
    if (kind !== "box" && SETTINGS_FENCE.test(text)) return [{ part, hidden: "always" }];
    if (!isCell(part)) return [];
    const isCode = kind === "code cell";
    const boundary = isCode ? undefined : BOUNDARY.exec(text)?.[1];
    if (boundary) {
      isInSolution = boundary.toUpperCase() === "BEGIN";
      return [{ part, role: "marker" }];
    }
    if ((isCode ? HIDDEN_TEST : SETTINGS_CELL).test(text)) return [{ part, hidden: "always" }];
    const isWhole = isInSolution && !(isCode && hasSolutionMarker(text));
    return isWhole || WRITTEN_SOLUTION.test(text) ? [{ part, hidden: "solution" }] : [];
  });
}

/** A prompt is code that only students get. The teacher keeps it in a string. */
function claimPrompts(passages: readonly Passage[]): LineClaim[] {
  let isInPrompt = false;
  const lines = passages.flatMap((passage) => (passage.isProse ? [] : passage.lines));
  return lines.flatMap((line): LineClaim[] => {
    const side = PROMPT.exec(line.text)?.[1];
    if (side === undefined) return isInPrompt ? [{ line, hidden: "always", stub: line.text }] : [];
    isInPrompt = side === "BEGIN";
    return [{ line, hidden: "always" }];
  });
}
