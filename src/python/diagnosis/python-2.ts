import type { Mistake } from "./sketch.ts";

/** What was valid until Python 2.7. The scanner and the lowering know the rest. */
export const PYTHON_2: readonly Mistake[] = [
  [/‸<>/, "oldInequality"],
  [/‸`(?! `)/, "oldBacktick"],
  [/\b(ur) ‸""/i, "oldPrefix"],
  [/^(print|exec) (?:‸(?:[\p{L}\d_"{~]|\.\d)|‸?(?:\[|not |>> ))/u, "oldPrint"],
];
