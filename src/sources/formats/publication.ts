/** Reads what holds a program back. In doubt, it stays unpublished. */
import type { Problem, Warn } from "../../model/problem.ts";
import { hintText } from "../../python/hint-marker.ts";
import type { Parsed } from "../../python/types.ts";
import { isWithholdingKey } from "../lexicon/markers.ts";
import type { Block, Publication } from "./document.ts";

const LEVELS: readonly Publication[] = ["all", "statement", "never"];

const INSTRUCTIONS = new Map<string, Publication>([
  ["meta/publish/statement", "statement"],
  ["meta/publish/never", "never"],
]);

/** A tag that is meant as an instruction, however it is spelt. */
const INTENDED_TAG =
  /^\W*(meta\W+)?(un)?publi(sh|c|s|hs)?(ed)?(\W|_|$)|^\W*meta\W+pub|(^|\W)never\W*$|^\W*(statement([-_]only)?|hide)\W*$/i;

/** The same in running text, where it takes more to be sure. */
const INTENDED_TEXT =
  /\bmeta\s*[/\\:.]+\s*publish\b|\bpubli?s?hs?\s*[/\\:=;_]+\s*["'“«]?\s*(never|statement)\b|\b(herbarium|paroxython)\s*[:;=]+\s*(meta\/pub|(un)?publish|never\b)|^\W*(herbarium\W+)?(herbarium|publish)\W+never\W*$/im;

/** Letters that show nothing, and that a word processor may leave in what is copied from it. */
const INVISIBLE = /\p{Cf}/gu;

export function strictest(...levels: readonly Publication[]): Publication {
  return LEVELS.findLast((level) => levels.includes(level)) ?? "all";
}

export function malformedInstruction(spelling: string): Problem {
  return {
    message: `"${spelling.trim().slice(0, 80)}" is no valid instruction, so the program stays unpublished`,
    hint: 'Write the comment "# herbarium: meta/publish/never" or ".../statement" in the code, or "publish: never" or "publish: statement" in the front matter.',
  };
}

/** Turns odd spaces and wide colons into plain ones. */
export function plainSigns(text: string): string {
  return text.normalize("NFKC").replace(INVISIBLE, "").replace(/[꞉∶]/g, ":");
}

/** What hints, front matter and the taxonomy have made of the instructions. */
export function publicationOfTaxa(taxa: Iterable<string>): Publication {
  const intended = [...taxa].filter((taxon) => /^meta\/pub(li|[a-z]{0,3}sh\b)/i.test(taxon));
  return strictest(...intended.map((taxon) => INSTRUCTIONS.get(taxon) ?? "never"));
}

/** Comments are read anew, since a hint that is faulty, or that cleaning removes, gives no taxon. */
export function publicationOfCode({ comments, text, fault }: Parsed, warn: Warn): Publication {
  // Past a fault, nothing tells a comment from a string.
  return fault ? publicationOfText(text, warn) : publicationOfRemarks(comments, warn);
}

/** For code that is not parsed: any line may hold an instruction. */
export function publicationOfText(text: string, warn: Warn): Publication {
  return publicationOfRemarks(
    text.split("\n").map((it, i) => ({ text: it, line: i + 1 })),
    warn,
  );
}

/** Reads every block of a document, those that are hidden, faulty or in another language too. */
export function publicationOfBlocks(blocks: readonly Block[], warn: Warn): Publication {
  const levels = blocks.map((block) => {
    const titles = block.within.map(({ title }) => title).join("\n");
    const text = block.kind === "prose" ? block.markdown : "";
    const inProse = publicationOfProse(`${titles}\n${text}`, (it) =>
      warn({ ...it, line: block.line }),
    );
    return block.kind === "code"
      ? strictest(inProse, publicationOfRemarks(block.lines, warn))
      : inProse;
  });
  return strictest(...new Set(levels));
}

function publicationOfRemarks(
  remarks: readonly { text: string; line: number }[],
  warn: Warn,
): Publication {
  const levels = remarks.flatMap(({ text, line }) => {
    const remark = plainSigns(text);
    const tags = hintText(remark)?.split(/\s+/) ?? [];
    const intended = tags.filter(
      (tag) => INTENDED_TAG.test(tag) || isWithholdingKey(tag.replace(/^\P{L}+|\P{L}+$/gu, "")),
    );
    if (intended.length === 0 && !INTENDED_TEXT.test(remark)) return [];
    const said = intended.map((tag) => INSTRUCTIONS.get(tag.replace(/^\+/, "")));
    if (said.length > 0 && said.every((level) => level !== undefined)) return said;
    warn({ line, ...malformedInstruction(remark) });
    return ["never" as const];
  });
  return strictest(...new Set(levels));
}

/** An instruction in a docstring or in prose is misplaced, but its meaning is plain. */
export function publicationOfProse(written: string, warn: Warn): Publication {
  const prose = plainSigns(written);
  if (!INTENDED_TEXT.test(prose)) return "all";
  warn(malformedInstruction(prose.split("\n").find((it) => INTENDED_TEXT.test(it)) ?? prose));
  return "never";
}
