import type { Mistake } from "./sketch.ts";

/** Statements that miss a part, or have one too many. */
export const FORMS: readonly Mistake[] = [
  [/ ([-+*/%<>=]|\*\*|\/\/) ‸= |‸([=!]) = /, "splitOperator"],
  [/^(?:if|elif|while|assert|return) .*[^=] ‸= [^=]/, "assignmentInTest"],
  [/^(if|elif|while) ‸(?::|$)/, "noCondition"],
  [/\b(and|or) ‸(?:[<>]=?|[=!]=) /, "halfComparison"],
  [/^(if|elif|while|for|def|class|with|except) .*‸;/, "semicolonForColon"],
  [/^(match) ‸.*[^:]$/, "noColon", { keyword: "$1" }],
  [/^case ‸[<>=!]/, "comparisonPattern"],
  [/^case ‸[\w"].*:$/, "strayCase"],
  [/^for (?:\S+ , )*\S+ ‸(?!in )[\p{L}\d_"]/u, "forWithoutIn"],
  [/^for .*‸in /, "forWithoutVariable"],
  [/^def ‸\(/, "namelessFunction"],
  [/^def \S+ ‸:/, "defWithoutParentheses"],
  [/^(def|class) \S+ ‸(?:[\p{L}\d_]|-)/u, "splitName"],
  [/^def .*[(,] ‸[\d"]/, "valueAsParameter"],
  [/^(\S+) \( .*\) ‸:$/, "colonAfterCall"],
  [/^(?:except|with) .*[^,(] ‸(?!as )[\p{L}_]\S* :$/u, "missingAs"],
  [/^(?:import|from) .*‸(?:-|"")/, "quotedModule"],
  [/^\S+ ‸:= /, "walrusStatement"],
  [/ = ‸$/, "noValue"],
  [/^([\p{L}_]\S*) ‸([\p{L}_]\S*) = /u, "spaceInName", { first: "$1", second: "$2" }],
  [
    /(?<!: )\b(input|len|range|int|float|str|abs|sum|min|max|round) ‸[\p{L}\d_"]/u,
    "callWithoutParentheses",
  ],
];
