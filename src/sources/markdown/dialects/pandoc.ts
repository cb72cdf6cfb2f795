import { readAttributes, type Attributes } from "../attributes.ts";
import type { Box } from "../boxes.ts";
import type { Line } from "../lines.ts";
import type { Reader } from "../pieces.ts";
import { isLanguageTag, namesExercise, namesHint, namesSolution } from "../vocabulary.ts";

const CLOSING = /^\s*:{3,}\s*$/;
/** A name may be followed by a title, as in Docusaurus and VitePress: `:::tip[Title]`. */
const OPENING = /^\s*:{3,}\s*(?:(\{.*\})|(\p{L}[\p{L}\d_-]*)(.*?))[\s:]*$/u;
/** Quarto tells an exercise and its solution by the start of their ids. */
const NUMBERED = /^(exr|sol)-(.*)/;
const CALLOUT =
  /^(?:callout|alert)-(\w+)|^(note|tip|warning|important|caution|callout|instructor)$/;

/** The fenced divs of Pandoc, on which Quarto and the Carpentries build. */
export const readFencedDiv: Reader = ({ lines, at, text, line }) => {
  if (CLOSING.test(text)) return { end: at + 1, pieces: [{ kind: "close", key: "div" }] };
  const [, braces, word, title] = OPENING.exec(text) ?? [];
  const name = word?.toLowerCase();
  let box: Box;
  if (braces) box = boxOf(readAttributes(braces), line, lines);
  else if (!name) return undefined;
  else if (/^(panel-tabset|(group-)?tab)$/.test(name)) box = { line, name: "", heading: "tab" };
  else {
    const isFolded = name === "spoiler" || name === "details";
    box = {
      line,
      name: name.replace(/^callout-/, ""),
      title: title?.replace(/^\s*\[(.*)\]$/, "$1"),
      isFolded,
      heading: "title",
    };
  }
  return { end: at + 1, pieces: [{ kind: "open", key: "div", box }] };
};

function boxOf(attributes: Attributes, line: number, lines: readonly Line[]): Box {
  const { id = "", classes, values } = attributes;
  if (classes.includes("panel-tabset")) return { line, name: "", heading: "tab" };
  const language = languageOf(attributes);
  if (language) return { line, name: "", isTranslation: language !== firstLanguage(lines) };
  const [, kind, label] = NUMBERED.exec(id) ?? [];
  const name = kind ? (kind === "exr" ? "exercise" : "solution") : nameOf(attributes);
  return {
    line,
    name,
    label: label ?? values.get("exercise"),
    title: values.get("title") ?? values.get("name"),
    isFolded: values.get("collapse") === "true",
    isHidden: isHidden(attributes),
    ...(name && { heading: "title" }),
  };
}

/** Empty for the many classes that only lay out a page, such as `.columns`. */
function nameOf({ classes }: Attributes): string {
  const names = classes.map((it) => it.replace(/^(callout|alert)-/, ""));
  const known = names.find((it) => namesSolution(it) || namesHint(it) || namesExercise(it));
  return known ?? names.findLast((_, index) => CALLOUT.test(classes[index] ?? "")) ?? "";
}

/** What Quarto leaves out of a web page when no profile or variable is set, and a speaker's notes. */
function isHidden({ classes, values }: Attributes): boolean {
  const holds = [...values].every(([key, value]) => {
    const isMet = key.endsWith("-format") && /html/.test(value);
    return key.startsWith("when-") ? isMet : !(key.startsWith("unless-") && isMet);
  });
  // Which profile is the students' cannot be told, so what one of them hides stays hidden.
  if (classes.includes("content-hidden"))
    return holds || values.has("when-profile") || values.has("when-meta");
  if (classes.includes("content-visible")) return !holds;
  return classes.includes("hidden") || classes.includes("notes");
}

/** A course in several languages has a profile for each. The first of its file is shown. */
function languageOf({ classes, values }: Attributes): string | undefined {
  const profile = values.get("when-profile") ?? "";
  const isShownByIt = classes.includes("content-visible") && values.size === 1;
  return isShownByIt && isLanguageTag(profile) ? profile : undefined;
}

function firstLanguage(lines: readonly Line[]): string | undefined {
  for (const { text } of lines) {
    const language = text.includes("when-profile") && languageOf(readAttributes(text));
    if (language) return language;
  }
  return undefined;
}
