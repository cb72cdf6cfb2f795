/** The hidden cases of Otter's test files, in the format of OK or as decorated functions. */
import { bracketsOf, maskCode, type Range } from "../../../formats/script/structure.ts";
import type { LineClaim } from "../../claims.ts";
import type { Context, Passage } from "../../convention.ts";
import { claimCodeSpans, claimDefinitions } from "../../markers.ts";

const OK_TEST = /^OK_FORMAT\b|^test\s*=\s*\{/m;
/** Its second argument, by its place, is the number of points, and its third `hidden`. */
const HIDDEN_CASE =
  /^@[\w.]*test_case\s*\(([^]*\bhidden\s*=(?!\s*False\b)|[^=,]*,[^=,]*,\s*True\b)/;

export function claimHiddenCases(passages: readonly Passage[], { warn }: Context): LineClaim[] {
  const has = (sign: RegExp) => (passage: Passage) =>
    passage.lines.some((it) => sign.test(it.text));
  return [
    ...claimDefinitions(passages.filter(has(/test_case/)), ({ decorators }) =>
      decorators.some((it) => HIDDEN_CASE.test(it)),
    ),
    ...claimCodeSpans(passages.filter(has(OK_TEST)), (code) => hiddenCasesOf(code, warn)),
  ];
}

/** Each with its comma. For Otter, unlike OK itself, a case is hidden unless it says otherwise. */
function hiddenCasesOf(code: string, warn: Context["warn"]): Range[] {
  const masked = maskCode(code);
  const mappings = bracketsOf(masked).filter(([start]) => masked[start] === "{");
  const ownerOf = (at: number): Range | undefined =>
    mappings.find(([start, end]) => start < at && at < end);
  const keys = Array.from(masked.matchAll(/("_+")\s*:\s*(\w*)/g), (match) => ({
    name: code.slice(match.index + 1, match.index + (match[1]?.length ?? 0) - 1),
    value: match[2],
    owner: ownerOf(match.index),
  }));
  const said = keys.filter(({ name }) => name === "hidden");
  const silent = keys.filter(
    ({ name, owner }) =>
      name === "code" && /^OK_FORMAT/m.test(code) && said.every((it) => it.owner !== owner),
  );
  if (silent.length > 0) {
    const message = "Otter hides a case that does not say whether it is hidden, so this one is too";
    const line = code.slice(0, silent[0]?.owner?.[0]).split("\n").length;
    warn({ line, message, hint: 'Add "hidden": False to each case that students may see.' });
  }
  return [...said.filter(({ value }) => value !== "False"), ...silent].map(({ owner }): Range => {
    const [start, end] = owner ?? [0, code.length];
    return [start, end + (/^\s*,?[ \t]*(?=\n|$)|^\s*,/.exec(masked.slice(end))?.[0].length ?? 0)];
  });
}
