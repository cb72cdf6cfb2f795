import type { Mistake } from "./sketch.ts";

function foreign(pattern: RegExp, meant: string): Mistake {
  return [pattern, 'Python has no "$1$2"', `Write ${meant}.`];
}

/** Habits from C, Java, JavaScript or pseudocode. */
export const OTHER_LANGUAGES: readonly Mistake[] = [
  [/^for \( .*;|^for \S+ ‸= /, 'a "for" loop has no counter to set', "Write for i in range(…)."],
  [
    /^(?:if|elif|while|for|def|class|with|except) .*‸\{/,
    "Python has no braces around blocks",
    "End the line with a colon, and indent the block.",
  ],
  foreign(/(&) ‸(&)/, '"and"'),
  foreign(/(\|) ‸(\|)/, '"or"'),
  foreign(/([=!]=) ‸(=) /, '"$1"'),
  foreign(/^(?:if|elif|while) .* ‸?(=) ‸?([<>!]) /, '"$2="'),
  foreign(/(=) ‸(>) /, '">=" to compare, or "lambda" for a function'),
  foreign(/([+-]) (\1) ‸/, '"$1= 1"'),
  foreign(/‸(AND|And) /, '"and"'),
  foreign(/‸(OR|Or) /, '"or"'),
  foreign(/(?<!^)‸(!) (?!\))/, '"not"'),
  foreign(/‸(mod) /i, '"%"'),
  foreign(/‸(div) /i, '"//"'),
  foreign(/‸(\?) .* : ./, "a if test else b"),
  foreign(/‸(then|do)(?: :)?$/i, "a colon alone"),
  foreign(/ (new) ‸\w/, "the name of the class alone, as in Point(1, 2)"),
  foreign(/^(elseif|elsif) /i, '"elif"'),
  foreign(/^(function|procedure) /i, '"def"'),
  foreign(/^(foreach|for each) /i, '"for"'),
  foreign(/^(throw) /, '"raise"'),
  foreign(/^(switch) /, '"match"'),
  foreign(/^(do|repeat|until) ‸?(?:.* )?:(?: ‸)?$/i, 'a "while" or a "for" loop'),
  foreign(/^class \S+ ‸(extends) /, "the parent in parentheses: class Child(Parent)"),
  [
    /^(?:def .* )?(var|let|const|public|int|float|double|String|char|bool|void) ‸[\p{L}_]/u,
    "Python has no declarations",
    'Remove "$1".',
  ],
  [/^‸(?:(\/\/)|(\/) (\*))/, '"$1$2$3" starts no comment', 'Write "#".'],
  [/^import .*‸from /, 'the "from" comes after the "import"', "Write from module import name."],
];

/** What gets pasted into a program, and is no code. */
export const PASTED_TEXT: readonly Mistake[] = [
  [
    /^‸>> > /,
    '">>>" is the prompt of the interpreter',
    "Keep the code only, without the prompts and the answers.",
  ],
  [
    /^‸[!%$] [%\w]|^(?:pip3?|python3?|conda) ‸/,
    "this is a command, not Python",
    "Remove the line.",
  ],
  [/^‸` ` `/, "this is a fence of Markdown, not Python", "Remove the line."],
  [/^‸(?:<< <<|>> >>|== ==) /, "this is the mark of a merge conflict", "Resolve the conflict."],
  [/^‸\?|[=(,] ‸[?<]/, "a blank is left to fill in", 'Complete it, or write "..." there.'],
];
