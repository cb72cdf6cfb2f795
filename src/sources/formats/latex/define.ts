import type { Definitions, Macro } from "./macros.ts";
import { is, sourceOf, type Input } from "./tokens.ts";

/** Takes the definition or the assignment that a command starts, and says whether it does. */
export function define(name: string, input: Input, definitions: Definitions): boolean {
  return [defineMacro, defineAlias, setSwitch, setCounter].some((it) =>
    it(name, input, definitions),
  );
}

function takeName(input: Input): string {
  input.skip("*");
  return input.word().replace(/^\\/, "");
}

function defineMacro(name: string, input: Input, definitions: Definitions): boolean {
  const { commands, environments, theorems, excluded } = definitions;
  const takeMacro = (): Macro => ({ ...takeSignature(name, input), body: input.argument() });
  if (/^((re)?new(Document)?|provide|DeclareRobust)command$/i.test(name))
    commands.set(takeName(input), takeMacro());
  else if (/^(re)?new(Document)?environment$/i.test(name))
    environments.set(takeName(input), { ...takeMacro(), end: input.argument() });
  else if (/^(Re)?newEnviron$/i.test(name)) {
    const [own, macro] = [takeName(input), takeMacro()];
    if (!sourceOf(macro.body).includes("\\BODY")) excluded.add(own);
    environments.set(own, { ...macro, body: [], around: macro.body });
  } else if (/^[gex]?def$/.test(name)) commands.set(takeName(input), takePrimitive(input));
  else if (name === "newtheorem") theorems.set(takeName(input), input.arguments("omo")[1] ?? []);
  else if (/^exclude(comment|version)$/.test(name)) excluded.add(takeName(input));
  else return false;
  return true;
}

function defineAlias(
  name: string,
  input: Input,
  { commands, excluded, switches }: Definitions,
): boolean {
  if (name !== "let") return false;
  const own = takeName(input);
  while (input.peek()?.type === "space" || is(input.peek(), "text", "=")) input.next();
  const body = input.argument();
  const other = sourceOf(body).slice(1);
  const state = switches.get(other.replace(/^if/, ""));
  if (other === "comment") excluded.add(own);
  else if (state !== undefined) switches.set(own.replace(/^if/, ""), state);
  else commands.set(own, commands.get(other) ?? { signature: "", defaults: [], body });
  return true;
}

function setSwitch(name: string, input: Input, { switches }: Definitions): boolean {
  const [, flag = "", value] = /^(.+)(true|false)$/.exec(name) ?? [];
  if (/^new(if|boolean|bool|toggle)$/.test(name))
    switches.set(takeName(input).replace(/^if/, ""), false);
  else if (/^set(boolean|bool|toggle)$/.test(name))
    switches.set(takeName(input), input.word() === "true");
  else if (value)
    switches.set(/^(toggle|bool)$/.test(flag) ? takeName(input) : flag, value === "true");
  else return false;
  return true;
}

function setCounter(name: string, input: Input, { counters }: Definitions): boolean {
  if (!/^(new|set|addto|step|refstep)counter$/.test(name)) return false;
  const own = takeName(input);
  const base = /^(new|set)/.test(name) ? 0 : (counters.get(own) ?? 0);
  const step = /^(set|addto)/.test(name)
    ? Number(input.word()) || 0
    : Number(name !== "newcounter");
  if (name === "newcounter") input.option();
  counters.set(own, base + step);
  return true;
}

/** `[2][default]`, or `{o m}` as xparse writes it. */
function takeSignature(definer: string, input: Input): Pick<Macro, "signature" | "defaults"> {
  if (definer.includes("Document")) {
    const tokens = input.argument();
    const kinds = tokens.flatMap((it) =>
      it.type === "text" ? (it.value.match(/[mo]/gi) ?? []) : [],
    );
    return { signature: kinds.join("").toLowerCase(), defaults: [] };
  }
  const count = Math.min(9, Number(sourceOf(input.option())) || 0);
  const fallback = input.option();
  return { signature: (fallback ? "o" : "").padEnd(count, "m"), defaults: [fallback] };
}

function takePrimitive(input: Input): Macro {
  let signature = "";
  while (input.peek() && input.peek()?.type !== "group")
    if (is(input.next(), "text", "#")) signature += "m";
  return { signature, defaults: [], body: input.argument() };
}
