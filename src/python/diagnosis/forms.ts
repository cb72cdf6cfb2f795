import type { Mistake } from "./sketch.ts";

/** Statements that miss a part, or have one too many. */
export const FORMS: readonly Mistake[] = [
  [/ ([-+*/%<>=]|\*\*|\/\/) ‸= |‸([=!]) = /, 'a space splits the operator "$1$2="', "Remove it."],
  [
    /^(?:if|elif|while|assert|return) .*[^=] ‸= [^=]/,
    '"=" assigns, and cannot stand in a test',
    'To compare, write "==".',
  ],
  [/^(if|elif|while) ‸(?::|$)/, 'the "$1" has no condition', 'Put one after "$1".'],
  [
    /\b(and|or) ‸(?:[<>]=?|[=!]=) /,
    'the comparison after "$1" has no left side',
    "Repeat the value, as in x > 0 and x < 9.",
  ],
  [
    /^(if|elif|while|for|def|class|with|except) .*‸;/,
    'the "$1" line has no colon',
    'Write ":" for ";".',
  ],
  [/^(match) ‸.*[^:]$/, 'the "$1" line has no colon', 'End it with ":".'],
  [/^case ‸[<>=!]/, "a pattern cannot be a comparison", "Write a guard: case n if n > 0."],
  [/^case ‸[\w"].*:$/, 'the "case" is outside a "match"', 'Indent it under a "match" line.'],
  [/^for (?:\S+ , )*\S+ ‸(?!in )[\p{L}\d_"]/u, 'the "for" has no "in"', "Write for item in items."],
  [/^for .*‸in /, 'the "for" has no variable before "in"', "Write for item in items."],
  [/^def ‸\(/, "the function has no name", "Write def name(…)."],
  [/^def \S+ ‸:/, "the function has no parentheses", "Write def name(), even with no parameter."],
  [
    /^(def|class) \S+ ‸(?:[\p{L}\d_]|-)/u,
    'the name after "$1" is not one word',
    'Join its words with "_".',
  ],
  [/^def .*[(,] ‸[\d"]/, "a parameter is a value, not a name", "Give the values in the call."],
  [
    /^(\S+) \( .*\) ‸:$/,
    "a colon follows the call of $1",
    'Remove it or, to define a function, start the line with "def".',
  ],
  [
    /^(?:except|with) .*[^,(] ‸(?!as )[\p{L}_]\S* :$/u,
    'a name lacks its "as"',
    'Write "as" before it.',
  ],
  [
    /^(?:import|from) .*‸(?:-|"")/,
    "a module is named by a plain word",
    "Write neither quotes nor dashes.",
  ],
  [/^\S+ ‸:= /, '":=" cannot stand as a statement', 'Write "=".'],
  [/ = ‸$/, 'nothing follows the "="', "Put the value on the same line."],
  [/^([\p{L}_]\S*) ‸([\p{L}_]\S*) = /u, 'the name "$1 $2" holds a space', "Write $1_$2."],
  [
    /(?<!: )\b(input|len|range|int|float|str|abs|sum|min|max|round) ‸[\p{L}\d_"]/u,
    "the call of $1 has no parentheses",
    "Write $1(…).",
  ],
];
