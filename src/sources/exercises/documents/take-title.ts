import type { Block, ProseBlock } from "../../formats/document.ts";
import {
  namesAnyPart,
  namesContents,
  namesExercise,
  namesFirstStep,
  namesOnlyRole,
  namesSecondStep,
  namesSolution,
} from "../../lexicon/headings.ts";

type Heading = ProseBlock & { readonly heading: NonNullable<ProseBlock["heading"]> };

const ENDS_IN_RULE = /(^|\n\n)([-*_])\2{2,}\s*$/;

/** A badge, a notice or a line of links is no longer than this, unless a rule sets it apart. */
const LONGEST_NOTICE = 300;
const LONGEST_TITLE = 120;

/** Takes out the heading that names the whole, even if a badge or a notice comes before it. */
export function takeTitle(
  blocks: readonly Block[],
  isSheet: boolean,
): {
  title: string | undefined;
  blocks: readonly Block[];
} {
  const [first, ...others] = withoutPreamble(blocks.filter(isTopHeading));
  if (!first || (isSheet && isOneOfSeveral(first, others, blocks)))
    return { title: undefined, blocks };
  const before = blocks.slice(0, blocks.indexOf(first));
  const rest = blocks.filter((block) => block !== first);
  const { text } = first.heading;
  if (namesAnyPart(text) || namesContents(text))
    return { title: undefined, blocks: before.length > 0 ? blocks : rest };
  return namesWhole(first, before, others)
    ? { title: text.replace(/\s*:$/, ""), blocks: rest }
    : { title: undefined, blocks };
}

/** A table of contents, or a notice under a lesser heading, may precede the only main heading. */
function withoutPreamble(headings: readonly Heading[]): readonly Heading[] {
  const [first, second, ...others] = headings;
  if (!first || second?.heading.depth !== 1) return headings;
  const { depth, text } = first.heading;
  const isOnlyMain = depth > 1 && others.every(({ heading }) => heading.depth > 1);
  const isPart = namesExercise(second.heading.text) || namesSolution(second.heading.text);
  return !isPart && (namesContents(text) || isOnlyMain) ? [second, ...others] : headings;
}

function namesWhole(
  { heading: { depth, text } }: Heading,
  before: readonly Block[],
  later: readonly Heading[],
): boolean {
  const peers = later.filter(({ heading }) => heading.depth <= depth);
  const opens = isNotice(before);
  if (text.length > LONGEST_TITLE || namesOnlyRole(text)) return false;
  if (namesExercise(text)) return opens && peers.length === 0;
  if (namesSolution(text) && before.length > 0) return false;
  if (namesFirstStep(text) && peers.some(({ heading }) => namesSecondStep(heading.text)))
    return false;
  return opens || depth === 1 || (peers.length === 0 && later.length > 0);
}

/** A sheet may open on its first exercise, whose heading is like those of the others. */
function isOneOfSeveral(
  first: Heading,
  later: readonly Heading[],
  blocks: readonly Block[],
): boolean {
  const peers = later.filter(({ heading }) => heading.depth <= first.heading.depth);
  const hasText = blocks[blocks.indexOf(first) + 1] !== peers[0];
  return hasText && peers.length > 0 && !peers.some(({ heading }) => namesExercise(heading.text));
}

function isTopHeading(block: Block): block is Heading {
  const isShown = block.kind === "prose" && !block.hidden && Boolean(block.heading?.text);
  return isShown && block.within.every(({ role }) => role === "callout");
}

/** Set-up code often stands before a title, but is no text of its own. */
function isNotice(blocks: readonly Block[]): boolean {
  const texts = blocks.flatMap((block) =>
    block.kind === "code" || block.hidden || block.isDefinition ? [] : block.markdown,
  );
  const words = texts.join("").replace(/\]\([^)]*\)|<[^>]*>/g, "");
  return words.length <= LONGEST_NOTICE || ENDS_IN_RULE.test(texts.at(-1) ?? "");
}
