/** Finds the exercises of a document that has no word for them, where something else says it has some. */
import { groupBy } from "../../../model/group-by.ts";
import type { Block, Container } from "../../formats/document.ts";
import { plainTitle } from "../../formats/markdown/plain-title.ts";
import { namesAnyPart, namesFirstStep } from "../../lexicon/headings.ts";
import { asksForCode } from "../../lexicon/statements.ts";
import type { Section } from "./sections.ts";

const NUMBERED = /^\W*\d/;

/** In an answer key, "Solution 1", "Solution 2" and so on. They keep their folds. */
export function answerSections(blocks: readonly Block[]): Section[] {
  const isNumbered = ({ role, title = "" }: Container): boolean =>
    role === "solution" && /\d/.test(title);
  const sections = containerSections(blocks, isNumbered);
  return sections.map((section) => ({ ...section, container: undefined }));
}

/** In a file of exercises, the headings that start with a number, or else the items of its list. */
export function numberedSections(blocks: readonly Block[]): Section[] {
  const headed = headingSections(blocks, (text) => NUMBERED.test(text));
  if (headed.length > 0) return headed;
  const items = containerSections(blocks, ({ role, name }) => role === "item" && name !== "-");
  const inItems = new Set(items.flatMap((item) => item.blocks));
  // A list within a longer text gives the steps of one exercise.
  return blocks.filter((block) => !inItems.has(block)).length <= 1 ? items : [];
}

/** The sections of the highest rank. */
export function topSections(blocks: readonly Block[]): Section[] {
  const headed = headingSections(blocks, () => true);
  return headed.length > 0 ? headed : containerSections(blocks, ({ role }) => role === "item");
}

/** The same in a sheet, if over a `share` of them ask for code and none is a part of any statement. */
export function askingSections(blocks: readonly Block[], share = 0): Section[] {
  const sections = topSections(blocks);
  const asking = sections.filter((it) =>
    it.blocks.some((block) => block.kind === "prose" && asksForCode(block.markdown)),
  );
  const areParts = sections.some(({ title }) => namesAnyPart(title) || namesFirstStep(title));
  return asking.length > share * sections.length && !areParts ? sections : [];
}

function headingSections(blocks: readonly Block[], opens: (text: string) => boolean): Section[] {
  const headingOf = (block: Block): { depth: number; text: string } | undefined =>
    block.kind === "prose" && !block.hidden && block.within.length === 0
      ? block.heading
      : undefined;
  const headings = blocks.flatMap((block) => headingOf(block) ?? []);
  const top = Math.min(...headings.filter(({ text }) => opens(text)).map(({ depth }) => depth));
  const sections: Section[] = [];
  let open: Section | undefined;
  for (const block of blocks) {
    const { depth = Infinity, text = "" } = headingOf(block) ?? {};
    if (depth <= top && depth < Infinity) {
      open =
        depth === top && opens(text) ? { title: text, topic: undefined, blocks: [] } : undefined;
      if (open) sections.push(open);
    }
    if (block.kind === "code" || !block.isDefinition) open?.blocks.push(block);
  }
  return sections.length > 1 ? sections : [];
}

function containerSections(blocks: readonly Block[], opens: (it: Container) => boolean): Section[] {
  const inside = blocks.filter(({ within: [outer] }) => outer && opens(outer));
  const sections = [...groupBy(inside, ({ within }) => within[0]?.id).values()].map((own) => {
    const container = own[0]?.within[0];
    const title = plainTitle(container?.title ?? container?.name ?? "");
    return { title, topic: undefined, container, blocks: own };
  });
  return sections.length > 1 ? sections : [];
}
