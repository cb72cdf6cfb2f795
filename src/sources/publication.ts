/** Reads what holds a program back. In doubt, it stays unpublished. */
import type { Problem, Warn } from "../model/problem.ts";
import { hintText } from "../python/hint-marker.ts";
import type { Parsed } from "../python/types.ts";
import type { Publication } from "./types.ts";

const LEVELS: readonly Publication[] = ["all", "statement", "never"];

const INSTRUCTIONS = new Map<string, Publication>([
  ["meta/publish/statement", "statement"],
  ["meta/publish/never", "never"],
]);

/** A tag that is meant as an instruction, however it is spelt. */
const INTENDED_TAG = /^\W*(meta\W+)?(un)?publi(sh|c|s|hs)?(ed)?(\W|$)|^\W*meta\W+pub|\Wnever\W*$/i;

/** The same in running text, where it takes more to be sure. */
const INTENDED_TEXT =
  /\bmeta\s*[/\\:]\s*publish\b|\bpublish\s*[/:=]\s*(never|statement)\b|\b(herbarium|paroxython)\s*:\s*(meta\/pub|publish\b)/i;

export function strictest(...levels: readonly Publication[]): Publication {
  return LEVELS.findLast((level) => levels.includes(level)) ?? "all";
}

export function malformedInstruction(spelling: string): Problem {
  return {
    message: `"${spelling.trim().slice(0, 80)}" is no valid instruction, so the program stays unpublished`,
    hint: 'Write the comment "# herbarium: meta/publish/never" or ".../statement" in the code, or "publish: never" or "publish: statement" in the front matter.',
  };
}

/** What hints, front matter and the taxonomy have made of the instructions. */
export function publicationOfTaxa(taxa: Iterable<string>): Publication {
  const intended = [...taxa].filter((taxon) => /^meta\/pub(li|[a-z]{0,3}sh\b)/i.test(taxon));
  return strictest(...intended.map((taxon) => INSTRUCTIONS.get(taxon) ?? "never"));
}

/** Comments are read anew, since a hint that is faulty, or that cleaning removes, gives no taxon. */
export function publicationOfCode({ comments, text, fault }: Parsed, warn: Warn): Publication {
  // Past a fault, nothing tells a comment from a string.
  const remarks = fault ? text.split("\n").map((it, i) => ({ text: it, line: i + 1 })) : comments;
  const levels = remarks.flatMap(({ text: remark, line }) => {
    const tags = hintText(remark)?.split(/\s+/) ?? [];
    const intended = tags.filter((tag) => INTENDED_TAG.test(tag));
    if (intended.length === 0 && !INTENDED_TEXT.test(remark)) return [];
    const said = intended.map((tag) => INSTRUCTIONS.get(tag.replace(/^\+/, "")));
    if (said.length > 0 && said.every((level) => level !== undefined)) return said;
    warn({ line, ...malformedInstruction(remark) });
    return ["never" as const];
  });
  return strictest(...new Set(levels));
}

/** An instruction in a docstring or in prose is misplaced, but its meaning is plain. */
export function publicationOfProse(prose: string, warn: Warn): Publication {
  if (!INTENDED_TEXT.test(prose)) return "all";
  warn(malformedInstruction(prose.split("\n").find((it) => INTENDED_TEXT.test(it)) ?? prose));
  return "never";
}
