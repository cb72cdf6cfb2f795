import { readAttributes } from "../attributes.ts";
import type { Box } from "../boxes.ts";
import { codePiece } from "../code.ts";
import { dedentAll, trimBlankLines, type Line } from "../lines.ts";
import { enclose, type Place, type Reader } from "../pieces.ts";
import { namesExercise, namesHint, namesSolution } from "../vocabulary.ts";

/** A `div`, a site's own element, whose name has a hyphen, or a component of MDX. */
const OPENING =
  /^\s*<(div|section|aside|[a-z]+(?:-[a-z]+)+|(?:[A-Z][a-z]+)+|exercise|solution)(\s[^<>]*)?(?<!\/)>/;
const HIDDEN = /\shidden(\s|$)|display\s*:\s*none/;
const CALLOUT = /^(alert|admonition|callout|note|warning|danger|tip)$/;

/** An element that is a box by its name or class: `<div class="alert">`, `<code-exercise>`. */
export const readElement: Reader = (place) => {
  const { line, text, read } = place;
  const [opening, tag = "", attributes = ""] = OPENING.exec(text) ?? [];
  const box = opening && boxOf(tag, attributes, line);
  if (!box) return undefined;
  const { body, end, rest } = contentOf(place, tag, opening.length);
  // Notebooks leave a `div` open, but `<file-name>` alone is a placeholder.
  if (rest === undefined && tag !== "div") return undefined;
  const content = /-(output|data)$/.test(tag)
    ? [codePiece(line, body, "output")]
    : enclose(box, read(body));
  return { end, rest, pieces: content };
};

function boxOf(tag: string, attributes: string, line: number): Box | undefined {
  const { values } = readAttributes(attributes);
  const words = `${tag} ${values.get("class") ?? ""} ${values.get("variant") ?? ""}`
    .toLowerCase()
    .split(/[\s_-]+/);
  const name = words.find(namesSolution) ?? words.find(namesHint) ?? words.find(namesExercise);
  const isHidden = HIDDEN.test(attributes);
  const isOwn = !/^(div|section|aside)$/.test(tag);
  const title = isOwn
    ? (values.get("name") ?? values.get("title") ?? values.get("label"))
    : undefined;
  if (name ?? (isOwn || isHidden))
    return { line, name: name ?? "", title, isHidden, ...(name && { heading: "title" }) };
  if (!words.some((word) => CALLOUT.test(word))) return undefined;
  return {
    line,
    name: words.some((word) => word === "warning" || word === "danger") ? "alert" : "callout",
    heading: "title",
  };
}

/** The lines up to the matching tag, and what follows it on its line, if there is one. */
function contentOf(
  { lines, at }: Place,
  tag: string,
  start: number,
): { body: Line[]; end: number; rest?: string } {
  const body: Line[] = [];
  const tags = new RegExp(`<(/?)${tag}(?![\\w-])[^<>]*>`, "g");
  const finish = ([first, ...others]: Line[]): Line[] =>
    trimBlankLines([...dedentAll(first ? [first] : []), ...dedentAll(others)]);
  let depth = 1;
  for (let index = at, current = lines[at]; current; current = lines[++index]) {
    const text = current.text.slice(index === at ? start : 0);
    const closing = [...text.matchAll(tags)].find(([, slash]) => (depth += slash ? -1 : 1) === 0);
    body.push({ text: text.slice(0, closing?.index), line: current.line });
    if (closing)
      return {
        body: finish(body),
        end: index + 1,
        rest: text.slice(closing.index + closing[0].length),
      };
  }
  return { body: finish(body), end: lines.length };
}
