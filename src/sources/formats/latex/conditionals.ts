import type { Definitions } from "./macros.ts";
import { is, sourceOf, type Input, type Token, type Tokens } from "./tokens.ts";

export interface Branches {
  /** What is tested: the name of a switch, or some TeX. */
  readonly test: string;
  /** Absent if only TeX, or another file, could tell. */
  readonly holds: boolean | undefined;
  readonly then: Tokens;
  readonly otherwise: Tokens;
}

/** These take their branches as arguments, after so many that make the test. */
const WITH_ARGUMENTS = new Map(
  Object.entries({
    ifthenelse: 1,
    iftoggle: 1,
    ifbool: 1,
    ifdef: 1,
    ifcsdef: 1,
    ifstrempty: 1,
    ifblank: 1,
    ifstrequal: 2,
    IfFileExists: 1,
    IfValueTF: 1,
    IfNoValueTF: 1,
    IfBooleanTF: 1,
  }),
);

const opensConditional = (name: string): boolean =>
  name.startsWith("if") && name !== "iff" && !WITH_ARGUMENTS.has(name);

/** Takes the conditional that a command starts, if it does. One without `\fi` runs to the end. */
export function takeConditional(
  name: string,
  input: Input,
  definitions: Definitions,
): Branches | undefined {
  const count = WITH_ARGUMENTS.get(name);
  if (count !== undefined) {
    const test = input
      .arguments("m".repeat(count))
      .map((it) => sourceOf(it))
      .join();
    const flag = /^(?:\\boolean\{)?(\w+)\}?$/.exec(test.trim())?.[1];
    const holds = definitions.switches.get(flag ?? "") ?? compare(name, test);
    return { test: flag ?? test, holds, then: input.argument(), otherwise: input.argument() };
  }
  if (!opensConditional(name)) return undefined;
  const test = name === "ifdefined" ? input.word().slice(1) : name.slice(2);
  const isDefined = name === "ifdefined" && definitions.commands.has(test);
  const [then, otherwise]: [Token[], Token[]] = [[], []];
  let [branch, depth] = [then, 0];
  for (let token = input.next(); token; token = input.next()) {
    if (is(token, "command", "fi") && depth-- === 0) break;
    const isDeclared = is(branch.at(-1), "command", "newif");
    if (token.type === "command" && opensConditional(token.value) && !isDeclared) depth += 1;
    if (depth === 0 && is(token, "command", "else")) branch = otherwise;
    else branch.push(token);
  }
  return { test, holds: isDefined || definitions.switches.get(test), then, otherwise };
}

/** The tests by which a macro asks whether it was given an argument. */
function compare(name: string, test: string): boolean | undefined {
  if (/^(ifstrempty|ifblank|IfNoValueTF)$/.test(name)) return test.trim() === "";
  if (name === "IfValueTF") return test.trim() !== "";
  const [, left, right] = /^\\equal\{([^\\{}]*)\}\{([^\\{}]*)\}$/.exec(test) ?? [];
  return left === undefined ? undefined : left === right;
}
