/** Collects the calls that an exercise's author has written, whose arguments show what inputs are like. */
import type { Check } from "../types.ts";

const MOST_USAGES = 40;

/** With two levels of brackets within it. */
const ARGUMENTS = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;

/** `texts` may be prose or code. Some of the result may be no Python, and is then passed over. */
export function usagesOf(
  names: readonly string[],
  texts: readonly string[],
  checks: readonly Check[],
): string[] {
  if (names.length === 0) return [];
  const call = new RegExp(String.raw`(?<!\w|def |class )(?:${names.join("|")})${ARGUMENTS}`, "g");
  const scripts = checks.flatMap((check) => {
    if (check.kind === "asserts") return check.steps.map(({ code }) => code).join("\n");
    if (check.kind === "runs") return check.samples.flatMap(({ code }) => code ?? []);
    if (check.kind === "tests") return [];
    return (check.text.match(/(?<=^\s*(?:>>>|\.\.\.) ).*/gm) ?? []).join("\n");
  });
  const calls = texts.flatMap((text) => text.match(call) ?? []).filter(hasLiteral);
  return [...new Set([...scripts, ...calls])].slice(0, MOST_USAGES);
}

/** Unlike `clamp(value, low, high)`, which only shows how a call is written. */
function hasLiteral(call: string): boolean {
  return /\(.*(?:["'[{]|\b\d|\b(?:True|False)\b)/s.test(call);
}
