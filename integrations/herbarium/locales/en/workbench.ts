import { defineStrings } from "../format.ts";

/** Part of the area `practice`: the stepper, explanations, hints and the puzzle. */
export const workbench = defineStrings({
  statement: "Statement",
  closeStatement: "Back to my code",
  runKey: "Ctrl+Enter",
  otherTab: "This exercise is also open in another tab. The editor now has what you wrote there.",
  lines: "Lines {number}",
  colon: ": ",

  step: "Step",
  stepCase: "Step through this case",
  stepWhole: "Step through the whole program instead",
  stepper: "Your program, step by step",
  stepSlider: "Current step",
  stepCount: "Step {number} of {count}",
  firstStep: "First step",
  previousStep: "Previous step",
  nextStep: "Next step",
  lastStep: "Last step",
  closeStepper: "Close the steps",
  aboutToRun: "Line {line} is about to run.",
  returning: "{name}() gives its result.",
  raising: "Line {line} raises {type}.",
  variables: "Variables",
  noVariables: "There is no variable yet.",
  outputSoFar: "Output so far",
  result: "result",
  isNew: "new",
  isChanged: "changed",
  was: "was {value}",
  empty: "empty",
  moreItems: "{count} more",
  severalNames: "one value with {count} names",
  sameAs: "the same {type} as `{name}`",
  hiddenCalls: {
    one: "{count} earlier call is not shown.",
    other: "{count} earlier calls are not shown.",
  },
  noSteps: "There is no line to run yet.",
  caseHasNoSteps: "This check runs no line of your program, so there are no steps to show.",
  tooManySteps:
    "Only the first {count} steps are shown. Try smaller values, and check that every loop ends.",
  tooLarge: "The values are too large to follow beyond step {count}. Try smaller ones.",

  valuesInLine: "Values in this line",
  length: "length {count}",
  AssertionError: "A condition that must be true, after `assert`, is false.",
  inputArithmetic:
    "`input` gives a string, so `{name}` holds text, even if it looks like a number. To calculate with it, convert it: `int(input(…))` or `float(input(…))`.",
  builtinReassigned:
    "`{name}` is the name of one of Python’s functions, and your variable has replaced it. Give the variable another name.",
  assignsNone:
    "`{other}` makes its change in place and gives `None`, so `{name}` becomes `None`. Write it without `{name} =`.",
  floatInRange:
    "`range` takes only integers, and `{name}` gives it a float. `/` always gives a float: use `//`, or convert with `int`.",
  missingF: 'To replace `{name}` with its value, put an `f` just before the string: `f"…"`.',
  moduleNeedsComputer:
    "`{name}` is spelt right, but it cannot run in a page. Download your program, and run it on your own computer.",
  moduleMisspelt: "There is no module `{name}` here. Did you mean `{other}`?",
  loopTurning: "this loop had not ended after {count} turns.",
  neverChanged: "never changed",
  changing: "changes",
  loopStuck:
    "No variable of its condition changes, so the condition stays true. Change one inside the loop.",
  loopMisses:
    "Do these values move towards making the condition false, and can they reach that point?",
  loopAlwaysTrue: "Its condition is always true, so only `break` or `return` can end it.",
  written: { one: "Your program wrote this file", other: "Your program wrote these files" },
  bytes: { one: "{count} byte", other: "{count} bytes" },
  notText: "This file is not text, so it cannot be shown.",

  moreHelp: "Still stuck? Press “{hint}” again.",
  clueTitle: "Start from one case",
  clueTyped: "Look at what happens when `{given}` is typed.",
  clueCode: "Look at what happens with `{given}`.",
  clueTest: "Look at the test “{name}”.",
  clueSides: "`{expected}` is expected, and your program gives `{got}`.",
  clueLacks: "`{expected}` is expected, and your program does not give it.",
  clueOrigin: "Your result comes from:",
  offByOne:
    "They differ by one. Check where you start and stop counting, and whether you need `<` or `<=`.",
  wrongSign: "Only the sign differs. Is a subtraction the wrong way round?",
  decimals: "A whole number is expected. `/` always gives a float, even between integers.",
  rounding:
    "The numbers differ only by their decimals. Look at how the statement rounds or writes them.",
  otherOrder: "All the parts are there, but in another order.",
  oneItem:
    "They differ by one item, at the start or at the end. Look at the first and last turns of your loop.",
  puzzleHint: "Build it from pieces",
  puzzleOffer:
    "The puzzle has the lines of a solution, in the wrong order. Your own code stays as it is.",
  openPuzzle: "Open the puzzle",
  solutionHint: "Read the solution",
  solutionOffer: "Read it line by line, then close it and write it again by yourself.",
  noHintTitle: "That was the last hint",
  noSolution:
    "The solution is not published. Step through your program, and find the first line that does not do what you expect.",

  puzzle: "Puzzle",
  puzzleLead: "Put the lines in order, and indent them.",
  puzzleBlank: "Then fill in the blank.",
  puzzleLines: "Lines of the puzzle",
  puzzleKeys: "Drag a line, or choose it and use the arrow keys.",
  moveLine: "Move with the arrow keys: {code}",
  moveChosen: "Move the chosen line",
  moveUp: "Move up",
  moveDown: "Move down",
  indent: "Indent",
  outdent: "Remove one indent",
  linePlaced: "Line {number} of {count}, indent {depth}",
  blank: "Blank to fill in",
  fillBlank: "Fill in the blank first. It takes one word or sign of Python.",
  asWritten: "The lines stand as they do in the solution.",
  notAsWritten:
    "The lines do not stand as they do in the solution. Your order may work too: compare the output with the statement.",
  copyPuzzle: "Copy it into the editor",
});
