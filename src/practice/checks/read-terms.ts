/** Gathers what a statement tells a student, which is all that an answer can be held to. */
import { subtree } from "../../labels/syntax.ts";
import type { Module } from "../../python/ast.ts";
import { anyOf, fold, hasWord, isWord, lazyPattern } from "../../sources/lexicon/matcher.ts";
import { WORDS } from "../../sources/lexicon/words.generated.ts";
import { MENTIONS, type Mention, type Terms } from "../terms.ts";
import { limitsIn } from "./limits.ts";
import { codeWordsIn, namesIn, wordsIn } from "./names.ts";

export interface Told {
  readonly prose: string;
  /** The samples and the code that the statement shows, and the starter. */
  readonly shown: readonly string[];
  /** Code that may call what is to be written. */
  readonly usages: readonly string[];
}

const QUOTED =
  /`([^`\n]+)`|\*\*([^*\n]+)\*\*|[*_]([^*_\n]+)[*_](?!\w)|"([^"\n]+)"|(?<!\p{L})'([^'\n]+)'|[“«„‘] ?([^”»“’\n]+?) ?[”»“’]/gu;

const mentioning = new Map(MENTIONS.map((mention) => [mention, hasWord(mention)]));

/** These hold a word that means their opposite: "never empty", "in any order". */
const DENIALS: Partial<Record<Mention, Mention>> = {
  negative: "positive",
  empty: "filled",
  inPlace: "unchanged",
  order: "anyOrder",
};
const denying = new Map(
  Object.entries(DENIALS).map(([mention, denial]) => [
    mention,
    lazyPattern(() => anyOf(denial), "g"),
  ]),
);

const ROLES = [
  ["character", isWord("character")],
  ["list", isWord("list")],
  ["text", isWord("text", "sentence", "textName")],
] as const;
const isLowerEnd = isWord("lowerEnd");
const isUpperEnd = isWord("upperEnd");

export function termsOf({ prose, shown, usages }: Told, solution: Module): Terms {
  const text = [prose, ...shown].join("\n");
  const lines = shown.flatMap((it) => it.split("\n"));
  const quoted = [
    ...quotedIn(text),
    ...codeWordsIn(prose.replaceAll(/`[^`]*`/g, " ")),
    ...lines,
  ].map((it) => it.trim());
  const parameters = subtree(solution).flatMap((it) => (it.type === "arg" ? it.arg : []));
  const names = [...new Set([...parameters, ...namesIn(solution)])];
  const words = wordsIn(text).map(fold);
  return {
    text,
    quoted: [...new Set(quoted)].filter((it) => it !== ""),
    mentions: mentionsIn(prose),
    ...limitsIn(prose),
    ordered: orderedPairs(names, prose),
    roles: Object.fromEntries(names.flatMap(roleOf)),
    opposites: (WORDS.yesAndNo ?? [])
      .map((pair) => pair.split(" "))
      .filter(([yes = ""]) => words.includes(fold(yes))),
    usages,
  };
}

/** A quotation may stand within another, as quotes do within code. */
function quotedIn(text: string): string[] {
  return [...text.matchAll(QUOTED)].flatMap(([, ...groups]) => {
    const inner = groups.join("");
    return [inner, ...quotedIn(inner)];
  });
}

function mentionsIn(prose: string): Mention[] {
  // The name of a function, such as `unique`, says nothing of what it is given.
  const text = fold(prose)
    .replaceAll(/\w+(?=\()|[*`]/g, "")
    .replaceAll(/\s+/g, " ");
  const found = MENTIONS.filter((mention) => {
    const denial = denying.get(mention)?.();
    return mentioning.get(mention)?.(denial ? text.replace(denial, " ") : text);
  });
  const signs = [
    ["zero", /(?<![\d.,])0(?![\d]|[.,]\d)/],
    ["negative", /(?<=[ ([,])[-−]\d/],
  ] as const;
  return [...new Set([...found, ...signs.flatMap(([it, sign]) => (sign.test(text) ? it : []))])];
}

function partsOf(name: string): string[] {
  return name.split(/[_\d]+|(?<=\p{Ll})(?=\p{Lu})/u).filter((it) => it !== "");
}

/** The last part of a name says what it is: `word_list`, `first_name`. */
function roleOf(name: string): [string, Terms["roles"][string]][] {
  const part = partsOf(name).at(-1) ?? "";
  const [role] = ROLES.find(([, matches]) => matches(part)) ?? [];
  return role ? [[name, role]] : [];
}

/** The names of which the first is never above the second: `low` and `high`, or `a <= b`. */
function orderedPairs(names: readonly string[], prose: string): string[][] {
  const lower = names.filter((it) => partsOf(it).some(isLowerEnd));
  const upper = names.filter((it) => partsOf(it).some(isUpperEnd));
  const stated = [...prose.matchAll(/(\w+)`? *(?:(<=?|≤)|>=?|≥) *`?(?=(\w+))/g)].map(
    ([, first = "", isLess, second = ""]) => (isLess ? [first, second] : [second, first]),
  );
  return [
    ...lower.flatMap((low) => upper.map((high) => [low, high])),
    ...stated.filter((pair) => pair.every((it) => names.includes(it))),
  ];
}
