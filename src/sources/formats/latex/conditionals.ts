import type { Context } from "./context.ts";
import { is, sourceOf, type Input, type Token, type Tokens } from "./tokens.ts";

export interface Branches {
  /** What is tested: the name of a switch, or some TeX. */
  readonly test: string;
  /** Absent if only TeX, or another file, could tell. */
  readonly holds: boolean | undefined;
  readonly then: Tokens;
  readonly otherwise: Tokens;
}

/** These take their test and their branches as arguments, and so have no `\fi`. */
const WITH_ARGUMENTS =
  /^if(thenelse|toggle|bool(expr)?|(un)?def(?!ined)\w*|cs(?!name)\w+|str\w+|blank|num\w+|language)$|^If[A-Z]\w*(TF|Exists)$/;
const WITH_TWO_OPERANDS = /^if(\w*equal|num(less|greater)|\w*string)$/;

const opensConditional = (name: string): boolean =>
  /^if(?!f$)/.test(name) && !WITH_ARGUMENTS.test(name);

/** Takes the conditional that a command starts, if it does. */
export function takeConditional(name: string, context: Context): Branches | undefined {
  const { input, state, line } = context;
  if (WITH_ARGUMENTS.test(name)) {
    const operands = input.arguments(WITH_TWO_OPERANDS.test(name) ? "mm" : "m");
    const test = operands.map((it) => sourceOf(it)).join();
    const flag = /^(?:\\boolean\{)?(\w+)\}?$/.exec(test.trim())?.[1];
    const holds = state.switches.get(flag ?? "") ?? compare(name, test);
    return { test: flag ?? test, holds, then: input.argument(), otherwise: input.argument() };
  }
  if (!opensConditional(name)) return undefined;
  const test = name === "ifdefined" ? input.word().slice(1) : name.slice(2);
  const isDefined = name === "ifdefined" && state.commands.has(test);
  const { isClosed, ...branches } = takeBranches(input);
  const message = `\\${name} is never closed, so what follows may be left out`;
  if (!isClosed && state.open.includes("document"))
    state.warn({ line, message, hint: "End it with \\fi." });
  return { test, holds: isDefined || state.switches.get(test), ...branches };
}

function takeBranches(input: Input): Pick<Branches, "then" | "otherwise"> & { isClosed: boolean } {
  const [then, otherwise]: [Token[], Token[]] = [[], []];
  let [branch, depth] = [then, 0];
  for (let token = input.next(); token; token = input.next()) {
    if (is(token, "command", "fi") && depth-- === 0) return { then, otherwise, isClosed: true };
    const isDeclared = is(branch.at(-1), "command", "newif");
    if (token.type === "command" && opensConditional(token.value) && !isDeclared) depth += 1;
    if (depth === 0 && is(token, "command", "else")) branch = otherwise;
    else branch.push(token);
  }
  return { then, otherwise, isClosed: false };
}

/** The tests by which a macro asks whether it was given an argument. */
function compare(name: string, test: string): boolean | undefined {
  if (/^(ifstrempty|ifblank|IfNoValueTF)$/.test(name)) return test.trim() === "";
  if (name === "IfValueTF") return test.trim() !== "";
  const [, left, right] = /^\\equal\{([^\\{}]*)\}\{([^\\{}]*)\}$/.exec(test) ?? [];
  return left === undefined ? undefined : left === right;
}
