import { readAttributes, type Attributes } from "../attributes.ts";
import type { Box } from "../boxes.ts";
import type { Reader } from "../pieces.ts";
import { namesExercise, namesHint, namesSolution } from "../../../lexicon/headings.ts";

const CLOSING = /^\s*:{3,}\s*$/;
/** A name may be followed by a title, as in Docusaurus and VitePress: `:::tip[Title]`. */
const OPENING = /^\s*:{3,}\s*(?:(\{.*\})|(\p{L}[\p{L}\d_-]*)(.*?))[\s:]*$/u;
const ATTRIBUTES = /\{[^{}]*\}$/;
const LAYOUT = /^(div|span|center|columns?)$/;
/** Quarto tells an exercise and its solution by the start of their ids. */
const NUMBERED = /^(exr|sol)-(.*)/;
const CALLOUT = /^(?:callout|alert)-(\w+)|^(note|tip|warning|important|caution|callout)$/;

/** The fenced divs of Pandoc, on which Quarto and the Carpentries build. */
export const readFencedDiv: Reader = ({ at, text }) => {
  if (CLOSING.test(text)) return { end: at + 1, pieces: [{ kind: "close", key: "div" }] };
  const [, braces, word, title] = OPENING.exec(text) ?? [];
  const name = word?.toLowerCase();
  let box: Box;
  if (braces) box = boxOf(readAttributes(braces));
  else if (!name) return undefined;
  else if (/^(panel-tabset|(group-)?tab)$/.test(name)) box = { name: "", heading: "tab" };
  else if (LAYOUT.test(name))
    box = boxOf(readAttributes(ATTRIBUTES.exec(title ?? "")?.[0] ?? "{}"));
  else {
    const isFolded = name === "spoiler" || name === "details";
    box = {
      name: name.replace(/^callout-/, ""),
      title: title?.replace(ATTRIBUTES, "").replace(/^\s*\[(.*)\]$/, "$1"),
      isFolded,
      heading: "title",
    };
  }
  return { end: at + 1, pieces: [{ kind: "open", key: "div", box }] };
};

function boxOf(attributes: Attributes): Box {
  const { id = "", classes, values } = attributes;
  if (classes.includes("panel-tabset")) return { name: "", heading: "tab" };
  const [, kind, label] = NUMBERED.exec(id) ?? [];
  const name = kind ? (kind === "exr" ? "exercise" : "solution") : nameOf(attributes);
  return {
    name,
    label: label ?? values.get("exercise"),
    title: values.get("title") ?? values.get("name"),
    isFolded: values.get("collapse") === "true",
    part: { kind: "box", tags: classes, options: values },
    ...(name && { heading: "title" }),
  };
}

/** Empty for the many classes that only lay out a page, such as `.columns`. */
function nameOf({ classes }: Attributes): string {
  const names = classes.map((it) => it.replace(/^(callout|alert)-/, ""));
  const known = names.find((it) => namesSolution(it) || namesHint(it) || namesExercise(it));
  return known ?? names.findLast((_, index) => CALLOUT.test(classes[index] ?? "")) ?? "";
}
