/** Faults in well-formed code, which CPython finds as it compiles. Each has its cause, then its fix. */
export const MEANING = {
  nestedImportStar: [
    '"import *" is inside a function or a class',
    "Move it to the top of the program. Python 2 allowed it here.",
  ],
  walrusInIterable: [
    '":=" cannot assign to {name} in the iterable of a comprehension',
    'Write a "for" loop instead.',
  ],
  walrusInClass: [
    '":=" cannot assign to {name} in a comprehension of a class body',
    'Write a "for" loop instead.',
  ],
  walrusOnLoopVariable: [
    '":=" cannot assign to {name} in a comprehension that loops on it',
    'Write a "for" loop instead.',
  ],
  repeated: ['{what} "{name}" comes twice', "Rename or remove one."],
  earlyWildcard: ['"_" matches anything, so the next patterns are never tried', "Put it last."],
  earlyCapture: [
    '"{name}" matches anything, so the next patterns are never tried',
    "Put it last. To compare with a constant, write its value or a dotted name.",
  ],
  templatePattern: [
    "a pattern cannot be an f-string or a t-string",
    'Compare in a guard: case text if text == f"…".',
  ],
  asyncGeneratorReturn: [
    "an asynchronous generator cannot return a value",
    "Yield the value, then return.",
  ],
  asyncYieldFrom: [
    '"yield from" is inside an asynchronous function',
    'Write an "async for" loop that yields each item.',
  ],
  outsideFunction: [
    '"{keyword}" is outside a function',
    "Indent it under the function that it belongs to, or remove it.",
  ],
  outsideLoop: [
    '"{keyword}" is outside a loop',
    "Indent it under the loop that it belongs to, or remove it.",
  ],
  oldHandler: ['"except …, {name}" is Python 2 syntax', 'Write "except … as {name}".'],
  unequalCaptures: [
    "the alternatives of the pattern capture different names",
    "Give each one its own case.",
  ],
  loneStar: [
    "a starred expression stands alone",
    "Remove the star, or put the expression in a list, a tuple or a call.",
  ],
  yieldInComprehension: ['"yield" is inside a comprehension', 'Write a "for" loop.'],
  outsideAsync: [
    '"{keyword}" is outside an asynchronous function',
    'Define the function with "async def".',
  ],
  notInType: ['"{word}" cannot stand in a type', "Compute the type first."],
  earlyBareExcept: ['the bare "except" leaves nothing to the next ones', "Put it last."],
  leavesGroupHandler: [
    '"{keyword}" cannot leave an "except*" block',
    'Set a variable there, and test it after the "try".',
  ],
  unknownFuture: ['__future__ has no feature "{name}"', "Check its spelling, or remove it."],
  debugIsConstant: ["__debug__ is a constant", "Choose another name."],
  lateDeclaration: [
    '"{name}" is declared {keyword} after it is used',
    "Declare it once, before any other use. A parameter cannot be declared.",
  ],
  unboundNonlocal: [
    '"{name}" is declared nonlocal, but no enclosing function has it',
    'For a variable of the program itself, write "global".',
  ],
  annotatedDeclared: [
    'the {role} variable "{name}" cannot be annotated here',
    "Annotate it where it is defined.",
  ],
  lateRequiredTypeParameter: [
    "a type parameter without a default follows one with a default",
    "Put those that have a default last.",
  ],
  severalStars: ["several starred names share one sequence", "Keep one star."],
} as const;
