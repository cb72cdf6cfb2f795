/** Refuses what is repeated in a list: a parameter, a keyword argument or a star. */
import type { Node, NodeOf, TypeParameter } from "../ast.ts";
import type { TermKey } from "../explanations/terms.ts";
import { refuse } from "../refusal.ts";
import { bind, checkAssignable } from "./names.ts";
import type { Scope } from "./places.ts";

export interface Mention {
  readonly name: string;
  readonly line: number;
}

export function checkDistinct(term: TermKey, mentions: readonly Mention[]): void {
  if (mentions.length < 2) return;
  const names = new Set<string>();
  for (const { name, line } of mentions) {
    if (names.has(name)) {
      refuse(line, { key: "repeated", values: { what: { term }, name } });
    }
    names.add(name);
  }
}

export function bindParameters(list: NodeOf<"arguments">, scope: Scope): void {
  const { posonlyargs, args, kwonlyargs, vararg, kwarg } = list;
  const parameters = [...posonlyargs, ...args, ...kwonlyargs, vararg, kwarg]
    .filter((parameter) => parameter !== null)
    .map(({ arg, line }) => ({ name: arg, line }));
  checkDistinct("theParameter", parameters);
  for (const { name, line } of parameters) bind(name, line, scope);
}

export function checkKeywords(keywords: readonly NodeOf<"keyword">[]): void {
  if (keywords.length === 0) return;
  const mentions = keywords.flatMap(({ arg, line }) => (arg === null ? [] : { name: arg, line }));
  for (const { name, line } of mentions) checkAssignable(name, line);
  checkDistinct("theKeywordArgument", mentions);
}

export function checkTypeParameters(parameters: readonly TypeParameter[]): void {
  checkDistinct("theTypeParameter", parameters);
  parameters.forEach(({ name, line, default_value }, index) => {
    checkAssignable(name, line);
    if (default_value || !parameters[index - 1]?.default_value) return;
    refuse(line, { key: "lateRequiredTypeParameter" });
  });
}

/** A target or a pattern may have only one starred name. */
export function checkOneStar(items: readonly Node[], line: number): void {
  if (items.filter(({ type }) => type === "Starred" || type === "MatchStar").length < 2) return;
  refuse(line, { key: "severalStars" });
}
