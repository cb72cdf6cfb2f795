import { isWord } from "../../../lexicon/matcher.ts";
import { readAttributes } from "../attributes.ts";
import type { Box } from "../boxes.ts";
import { codePiece } from "../code.ts";
import { dedentAll, type Line } from "../lines.ts";
import { enclose, type Place, type Reader } from "../pieces.ts";
import { namesExercise, namesHint, namesSolution } from "../../../lexicon/headings.ts";

const OPENING = /^\s*<([a-z]+(?:-[a-z]+)*|(?:[A-Z][a-z]+)+)(\s[^<>]*)?(?<!\/)>/;
/** A site's own element, whose name has a hyphen, or a component of MDX. */
const CUSTOM = /-|^[A-Z]/;
const STANDARD = /^(div|section|aside)$/;
const HIDDEN = /\shidden(\s|$)|display\s*:\s*none/;
const CALLOUT = /^(alert|admonition|callout|note|warning|danger|tip)$/;

const isRoleName = isWord("exercise", "solution");

interface Content {
  readonly body: readonly Line[];
  readonly end: number;
  readonly rest: string | undefined;
}

/** An element that is a box by its name or class: `<div class="alert">`, `<code-exercise>`. */
export const readElement: Reader = (place) => {
  const { line, text, read } = place;
  const [opening, tag = "", attributes = ""] = OPENING.exec(text) ?? [];
  const box = opening && boxOf(tag, attributes);
  // Notebooks leave a `div` open, but `<file-name>` alone is a placeholder.
  if (!box || (tag !== "div" && isUnclosed(place))) return undefined;
  const { body, end, rest } = contentOf(place, tag, opening.length);
  const content = /-(output|data)$/.test(tag)
    ? [codePiece(line, body, "output")]
    : enclose(box, read(body));
  return { end, rest, pieces: content };
};

function boxOf(tag: string, attributes: string): Box | undefined {
  const isStandard = STANDARD.test(tag);
  if (!isStandard && !CUSTOM.test(tag) && !isRoleName(tag)) return undefined;
  const { values } = readAttributes(attributes);
  const words = [tag, values.get("class"), values.get("variant")]
    .join(" ")
    .toLowerCase()
    .split(/[\s_-]+/);
  const name = boxNameIn(words);
  const isSwitchedOff = HIDDEN.test(attributes);
  if (isStandard && name === "" && !isSwitchedOff) return undefined;
  const title = values.get("name") ?? values.get("title") ?? values.get("label");
  return {
    name,
    title: isStandard ? undefined : title,
    isSwitchedOff,
    ...(name && { heading: "title" }),
  };
}

/** The name of a box among the words of its tag and its classes. Empty if it only lays out. */
export function boxNameIn(words: readonly string[]): string {
  const name = words.find(namesSolution) ?? words.find(namesHint) ?? words.find(namesExercise);
  if (name !== undefined || !words.some((word) => CALLOUT.test(word))) return name ?? "";
  return words.includes("warning") || words.includes("danger") ? "alert" : "callout";
}

/** For each text, the opening tags that nothing closes. A search from each would take quadratic time. */
const unclosedTags = new WeakMap<readonly Line[], Set<string>>();

function isUnclosed({ lines, at, text }: Place): boolean {
  const unclosed = unclosedTags.get(lines) ?? findUnclosed(lines);
  unclosedTags.set(lines, unclosed);
  return unclosed.has(`${at}:${text.trimStart().length}`);
}

/** A tag is known by its line and its distance from the end, since the start of a line may be cut. */
function findUnclosed(lines: readonly Line[]): Set<string> {
  const open = new Map<string, string[]>();
  lines.forEach(({ text }, at) => {
    for (const { 1: slash, 2: tag = "", index } of text.matchAll(/<(\/?)([\w-]+)[^<>]*>/g)) {
      const places = open.get(tag) ?? [];
      if (slash) places.pop();
      else places.push(`${at}:${text.length - index}`);
      open.set(tag, places);
    }
  });
  return new Set([...open.values()].flat());
}

/** The lines up to the matching tag, and what follows it on its line, if there is such a tag. */
function contentOf({ lines, at }: Place, tag: string, start: number): Content {
  const tags = new RegExp(`<(/?)${tag}(?![\\w-])[^<>]*>`, "g");
  const body: Line[] = [];
  let depth = 1;
  let rest: string | undefined;
  for (let next = lines[at]; next; next = lines[at + body.length]) {
    const { text: whole, line } = next;
    const text = body.length === 0 ? whole.slice(start).trimStart() : whole;
    const closing = [...text.matchAll(tags)].find(([, slash]) => (depth += slash ? -1 : 1) === 0);
    body.push({ text: text.slice(0, closing?.index), line });
    rest = closing && text.slice(closing.index + closing[0].length);
    if (closing) break;
  }
  return { body: [...body.slice(0, 1), ...dedentAll(body.slice(1))], end: at + body.length, rest };
}
