/** What a document defines for itself: commands, environments, switches and counters. */
import { mentionsSolution } from "../../lexicon/headings.ts";
import { is, sourceOf, type Input, type Token, type Tokens } from "./tokens.ts";

export interface Macro {
  readonly signature: string;
  /** The values of the optional arguments that are left out, by rank. */
  readonly defaults: readonly (Tokens | undefined)[];
  readonly body: Tokens;
  /** That of an environment. */
  readonly end?: Tokens;
  /** What stands around the content of an environment that takes it as `\BODY`. */
  readonly around?: Tokens;
}

export interface Definitions {
  readonly commands: Map<string, Macro>;
  readonly environments: Map<string, Macro>;
  /** The captions of the environments that `\newtheorem` makes. */
  readonly theorems: Map<string, Tokens>;
  /** Environments that are declared to be comments. */
  readonly excluded: Set<string>;
  readonly switches: Map<string, boolean>;
  readonly counters: Map<string, number>;
  /** How many more tokens expansions may give. */
  budget: number;
}

export function noDefinitions(budget: number): Definitions {
  const switches = new Map([
    ["true", true],
    ["false", false],
  ]);
  return {
    commands: new Map(),
    environments: new Map(),
    theorems: new Map(),
    excluded: new Set(),
    switches,
    counters: new Map(),
    budget,
  };
}

/** Takes the definition or the assignment that a command starts, and says whether it does. */
export function define(name: string, input: Input, definitions: Definitions): boolean {
  const { commands, environments, theorems, excluded, switches, counters } = definitions;
  function named(): string {
    input.skip("*");
    return input.word().replace(/^\\/, "");
  }
  const [, flag = "", value] = /^(.+)(true|false)$/.exec(name) ?? [];
  if (/^((re)?new|provide|DeclareRobust|(Re)?newDocument)command$/i.test(name))
    commands.set(named(), { ...takeSignature(name, input), body: input.argument() });
  else if (/^(re)?new(Document)?environment$/i.test(name))
    environments.set(named(), {
      ...takeSignature(name, input),
      body: input.argument(),
      end: input.argument(),
    });
  else if (/^(Re)?newEnviron$/i.test(name)) {
    const [own, signature, body] = [named(), takeSignature(name, input), input.argument()];
    if (!sourceOf(body).includes("\\BODY")) excluded.add(own);
    environments.set(own, { ...signature, body: [], around: body });
  } else if (/^[gex]?def$/.test(name)) commands.set(named(), takePrimitive(input));
  else if (name === "let") {
    const own = named();
    while (input.peek()?.type === "space" || is(input.peek(), "text", "=")) input.next();
    const body = input.argument();
    const state = switches.get(sourceOf(body).replace(/^\\if/, ""));
    if (sourceOf(body) === "\\comment") excluded.add(own);
    else if (state !== undefined) switches.set(own.replace(/^if/, ""), state);
    else
      commands.set(
        own,
        commands.get(sourceOf(body).slice(1)) ?? { signature: "", defaults: [], body },
      );
  } else if (name === "newtheorem") theorems.set(named(), input.arguments("omo")[1] ?? []);
  else if (name === "excludecomment" || name === "excludeversion") excluded.add(named());
  else if (/^(newif|newboolean|newbool|newtoggle)$/.test(name))
    switches.set(named().replace(/^if/, ""), false);
  else if (/^set(boolean|bool|toggle)$/.test(name)) switches.set(named(), input.word() === "true");
  else if (flag === "toggle" || flag === "bool") switches.set(named(), value === "true");
  else if (value) switches.set(flag, value === "true");
  else if (/^(new|set|addto|step|refstep)counter$/.test(name)) {
    const own = named();
    const base = /^(new|set)/.test(name) ? 0 : (counters.get(own) ?? 0);
    const step = /^(set|addto)/.test(name)
      ? Number(input.word()) || 0
      : Number(name !== "newcounter");
    if (name === "newcounter") input.option();
    counters.set(own, base + step);
  } else return false;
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

/** The body of a macro, with its arguments in place, on the line where it is used. */
export function expand(
  body: Tokens,
  values: readonly (Tokens | undefined)[],
  line: number,
  definitions: Definitions,
): Token[] {
  return body.flatMap((token, rank): Tokens => {
    const rest =
      token.type === "text" && is(body[rank - 1], "text", "#")
        ? /^(\d)(.*)/.exec(token.value)
        : null;
    const value = rest ? (values[Number(rest[1]) - 1] ?? []) : [];
    if ((definitions.budget -= 1 + sizeOf(value)) < 0) throw new RangeError();
    if (is(token, "text", "#")) return [];
    if (rest) return rest[2] ? [...value, { type: "text", value: rest[2], line }] : value;
    if (!("content" in token)) return [{ ...token, line }];
    return [{ ...token, line, content: expand(token.content, values, line, definitions) }];
  });
}

const sizeOf = (tokens: Tokens): number =>
  tokens.reduce((sum, token) => sum + 1 + ("content" in token ? sizeOf(token.content) : 0), 0);

export function takeValues({ signature, defaults }: Macro, input: Input): (Tokens | undefined)[] {
  return input.arguments(signature).map((value, rank) => value ?? defaults[rank]);
}

/** Whether a name, such as that of a switch, speaks of solutions: `showanswers`, `withsol`. */
export function speaksOfSolutions(name: string): boolean {
  const letters = name.replace(/^(show|print|with|include|display|hide|no|is)(?=.{3})/i, "");
  return mentionsSolution(letters) || /^(sol|soln|sols|corr|key)$/i.test(letters);
}
