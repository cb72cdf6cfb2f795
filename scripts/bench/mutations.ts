/** Makes the programs that differ from one by a single slip. */

export interface Mutant {
  readonly code: string;
  /** The line that is changed, as it then reads. */
  readonly line: string;
}

const SLIPS: Readonly<Record<string, string>> = {
  ...{ "<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "==" },
  ...{ "+": "-", "-": "+", "*": "+", "/": "//", "//": "/", "%": "//", "+=": "=", "-=": "+=" },
  ...{ and: "or", or: "and", True: "False", False: "True", min: "max", max: "min" },
};

/** Strings and comments come first, so that nothing within them is taken for code. */
const TOKEN =
  /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*|[\w.]+|(?<= )[-+*/%<>=!]{1,2}(?= )/g;

/** An operator becomes its neighbour, and a whole number the next. Lines are counted from 1. */
export function mutantsOf(code: string, isWanted: (line: number) => boolean): Mutant[] {
  return [...code.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    const own = Object.hasOwn(SLIPS, token) ? SLIPS[token] : undefined;
    const slip = /^\d+$/.test(token) ? String(Number(token) + 1) : own;
    const number = code.slice(0, index).split("\n").length;
    if (slip === undefined || !isWanted(number)) return [];
    const mutated = code.slice(0, index) + slip + code.slice(index + token.length);
    return { code: mutated, line: mutated.split("\n")[number - 1]?.trim() ?? "" };
  });
}
