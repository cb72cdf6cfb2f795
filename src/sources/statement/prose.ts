import type { ElementContent, Root } from "hast";
import { groupBy } from "../../model/group-by.ts";
import type { Block, ProseBlock } from "../formats/document.ts";
import { convertTogether } from "./convert.ts";
import { parseProse, parseTitle } from "../formats/markdown/inline/parse.ts";

/** The safe HTML of all that is written in Markdown among some blocks. */
export interface ConvertedProse {
  readonly texts: ReadonlyMap<Block, Root | undefined>;
  /** By their Markdown. */
  readonly titles: ReadonlyMap<string, ElementContent[]>;
  readonly footnotes: readonly Root[];
}

const REFERENCE = /(?<![\w\])])\[\p{L}[^[\],]*\](\[[a-z][\w-]{2,}\])/giu;
const ABBREVIATION = /^\*\[/;

/** Converts the prose and the titles of the containers, which share links and footnotes. */
export function convertProse(blocks: readonly Block[], isDocstring: boolean): ConvertedProse {
  const prose = blocks
    .filter((block) => block.kind === "prose")
    .filter((it) => !(it.isDefinition && ABBREVIATION.test(it.markdown)));
  const definitions = groupBy(
    prose.filter(({ isDefinition }) => isDefinition),
    ({ markdown }) => labelsOf(markdown)[0],
  );
  const titles = [
    ...new Set(blocks.flatMap(({ within }) => within.flatMap(({ title }) => title ?? []))),
  ];
  const trees = convertTogether([
    ...prose.map(({ markdown }) => parseProse(withDefinitions(markdown, definitions), isDocstring)),
    ...titles.map((title) => parseTitle(title)),
  ]);
  const inlineAt = (index: number): ElementContent[] =>
    trees[index]?.children.flatMap((it) => (it.type === "element" ? it.children : [])) ?? [];
  return {
    texts: new Map(prose.map((block, index) => [block, trees[index]])),
    titles: new Map(titles.map((title, index) => [title, inlineAt(prose.length + index)])),
    footnotes: trees.slice(prose.length + titles.length),
  };
}

/** Markdown only sees a reference if the same text defines it. */
function withDefinitions(
  text: string,
  definitions: ReadonlyMap<string | undefined, readonly ProseBlock[]>,
): string {
  const used = [...new Set(labelsOf(text))].flatMap((label) => definitions.get(label)?.[0] ?? []);
  // The first definition wins. With an empty one, a link that another file defines keeps its words.
  const empty = [...text.matchAll(REFERENCE)].map(([, label]) => `${label}: <>`);
  return [text, ...used.map(({ markdown }) => markdown), ...empty].join("\n\n");
}

const labelsOf = (text: string): string[] =>
  (text.match(/\[[^[\]]+\]/g) ?? []).map((label) => label.toLowerCase().replace(/\s+/g, ""));
