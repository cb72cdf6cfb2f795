/** The lines that Otter Assign takes out of a cell, or rewrites. */
import type { CodeLine } from "../../../formats/document.ts";
import type { LineClaim } from "../../claims.ts";
import type { Context, Passage, Region } from "../../convention.ts";
import { claimSolutionLine, hasSolutionMarker } from "../../habits/solution-markers.ts";
import { codeLinesOf, marginOf, markedRegion } from "../../markers.ts";
import { isConfig, isMaster } from "./blocks.ts";

const PROMPT = /^\s*(?:"""|''');?\s*#\s*(BEGIN|END) PROMPT/;
const DROPPED = /#\s*(IGNORE|SEED)\s*$/;

/** Only in capitals, since "# Start plugin" is a comment like any other. */
function regionOf(name: string): Region {
  const region = markedRegion(name, "always");
  const isInCapitals = (text: string): boolean => text.includes(name.toUpperCase());
  return {
    ...region,
    sideOf: (text, isProse) => (isInCapitals(text) ? region.sideOf(text, isProse) : undefined),
  };
}

const IGNORED = regionOf("ignore");

export const REGIONS: readonly Region[] = [IGNORED, regionOf("plugin")];

/** In its own notebooks, this marker counts in any case, and in a text as it does in code. */
export function regionsOf({ parts }: Context): Region[] {
  const sideOf: Region["sideOf"] = (text) =>
    /^\s*#\s*begin\s*ignore/i.test(text) ? "begin" : IGNORED.sideOf(text, false);
  return isMaster(parts) ? [{ ...IGNORED, sideOf }] : [];
}

export function claimMarkedLines(passages: readonly Passage[], { parts }: Context): LineClaim[] {
  const code = codeLinesOf(passages);
  const isOwn = isMaster(parts);
  // In a plain script, such a comment may only say what its line is for.
  const mayDrop = parts.length > 0 || code.some(({ text }) => hasSolutionMarker(text));
  const lines = isOwn ? passages.flatMap((passage) => passage.lines) : code;
  const dropped = lines.filter(({ text }) => mayDrop && DROPPED.test(text));
  // Elsewhere, it takes code before the marker.
  const solved = code.filter(({ text }) => isOwn && /# ?SOLUTION/.test(text));
  return [
    ...dropped.map((line): LineClaim => ({ line, hidden: "always" })),
    ...solved.map(claimSolutionLine),
    ...claimPrompts(code),
    ...claimSeeds(code, configOf(parts)),
  ];
}

/** The text of the settings of the assignment. */
export function configOf(parts: Context["parts"]): string {
  return parts.flatMap((part) => (isConfig(part) ? part.text : [])).join("\n");
}

/** A prompt is code that only students get. The teacher keeps it in a string. */
function claimPrompts(lines: readonly CodeLine[]): LineClaim[] {
  let isInPrompt = false;
  return lines.flatMap((line): LineClaim[] => {
    const side = PROMPT.exec(line.text)?.[1];
    if (side === undefined) return isInPrompt ? [{ line, hidden: "always", stub: line.text }] : [];
    isInPrompt = side === "BEGIN";
    return [{ line, hidden: "always" }];
  });
}

/** Students get another seed than the autograder. Settings in another file may name any. */
function claimSeeds(lines: readonly CodeLine[], config: string): LineClaim[] {
  const said = (key: string): string | undefined =>
    new RegExp(String.raw`\b${key}["']?\s*:\s*["']?(\w+)`).exec(config)?.[1];
  const variable = said("variable") ?? (config.includes("config_file") && String.raw`\w*seed\w*`);
  if (!variable) return [];
  const assignment = new RegExp(String.raw`^\s*(${variable})\s*=(?!=)`, "i");
  return lines.flatMap((line): LineClaim | [] => {
    const name = assignment.exec(line.text)?.[1];
    const stub = `${marginOf(line.text)}${name} = ${said("student_value") ?? "None"}`;
    return name ? { line, hidden: "always", stub } : [];
  });
}
