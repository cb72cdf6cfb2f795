import type { Mistake } from "./sketch.ts";

function foreign(pattern: RegExp, meant: string): Mistake {
  return [pattern, "foreignWord", { text: "$1$2", meant }];
}

/** Habits from C, Java, JavaScript or pseudocode. */
export const OTHER_LANGUAGES: readonly Mistake[] = [
  [/^for \( .*;|^for \S+ ‸= /, "countingFor"],
  [/^(?:if|elif|while|for|def|class|with|except) .*‸\{/, "bracedBlock"],
  foreign(/(&) ‸(&)/, "and"),
  foreign(/(\|) ‸(\|)/, "or"),
  foreign(/([=!]=) ‸(=) /, "$1"),
  foreign(/^(?:if|elif|while) .* ‸?(=) ‸?([<>!]) /, "$2="),
  [/(=) ‸(>) /, "foreignArrow"],
  foreign(/([+-]) (\1) ‸/, "$1= 1"),
  foreign(/‸(AND|And) /, "and"),
  foreign(/‸(OR|Or) /, "or"),
  foreign(/(?<!^)‸(!) (?!\))/, "not"),
  foreign(/‸(mod) /i, "%"),
  foreign(/‸(div) /i, "//"),
  [/‸(\?) .* : ./, "foreignConditional"],
  [/‸(then|do)(?: :)?$/i, "foreignThen"],
  [/ (new) ‸\w/, "foreignNew"],
  foreign(/^(elseif|elsif) /i, "elif"),
  foreign(/^(function|procedure) /i, "def"),
  foreign(/^(foreach|for each) /i, "for"),
  foreign(/^(throw) /, "raise"),
  foreign(/^(switch) /, "match"),
  [/^(do|repeat|until) ‸?(?:.* )?:(?: ‸)?$/i, "foreignLoop"],
  [/^class \S+ ‸(extends) /, "foreignExtends"],
  [
    /^(?:def .* )?(var|let|const|public|int|float|double|String|char|bool|void) ‸[\p{L}_]/u,
    "declaration",
  ],
  [/^‸(?:(\/\/)|(\/) (\*))/, "foreignComment"],
  [/^import .*‸from /, "lateFrom"],
];

/** Text that gets pasted into a program and is not code. */
export const PASTED_TEXT: readonly Mistake[] = [
  [/^‸>> > /, "pastedPrompt"],
  [/^‸[!%$] [%\w]|^(?:pip3?|python3?|conda) ‸/, "pastedCommand"],
  [/^‸` ` `/, "pastedFence"],
  [/^‸(?:<< <<|>> >>|== ==) /, "mergeConflict"],
  [/^‸\?|[=(,] ‸[?<]/, "blank"],
];

/** Syntax of Python 2. The scanner and the lowering refuse its other forms. */
export const PYTHON_2: readonly Mistake[] = [
  [/‸<>/, "oldInequality"],
  [/‸`(?! `)/, "oldBacktick"],
  [/\b(ur) ‸""/i, "oldPrefix"],
  [/^(print|exec) (?:‸(?:[\p{L}\d_"{~]|\.\d)|‸?(?:\[|not |>> ))/u, "oldPrint"],
];
