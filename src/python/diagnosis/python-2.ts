import type { Mistake } from "./sketch.ts";

/** What was valid until Python 2.7. The scanner and the lowering know the rest. */
export const PYTHON_2: readonly Mistake[] = [
  [/‸<>/, '"<>" is Python 2 syntax', 'Write "!=".'],
  [/‸`(?! `)/, "a backtick is Python 2 syntax", "Write repr(…), or use quotes for a string."],
  [/\b(ur) ‸""/i, 'the string prefix "$1" is Python 2 syntax', 'Write r"…".'],
  [
    /^(print|exec) (?:‸(?:[\p{L}\d_"{~]|\.\d)|‸?(?:\[|not |>> ))/u,
    '"$1" without parentheses is Python 2 syntax',
    "Write $1(…).",
  ],
];
