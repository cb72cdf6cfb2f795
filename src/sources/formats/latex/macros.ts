/** What a document defines for itself: commands, environments, switches and counters. */
import { mentionsSolution } from "../../lexicon/headings.ts";
import { is, type Input, type Token, type Tokens } from "./tokens.ts";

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
