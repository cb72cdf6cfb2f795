/** Faults in the form of a statement or an expression. Each has its cause, then its fix. */
export const GRAMMAR = {
  tooDeep: [
    "the code is nested beyond the limit of {limit} levels",
    "Split the long chain of operators, calls or elif clauses.",
  ],
  notDeletable: ["cannot delete {what}", "Put a variable, an attribute or a subscript there."],
  notAssignable: [
    "cannot assign to {what}",
    'Put a variable, an attribute or a subscript there. To compare, write "==".',
  ],
  parenthesisedAnnotated: [
    "the target of an annotation cannot start with parentheses",
    "Remove them.",
  ],
  oldRaise: ['"raise" with a comma is Python 2 syntax', 'Write raise Error("message").'],
  mixedHandlers: [
    'a "try" cannot have both "except" and "except*"',
    "Use the same form in all its clauses.",
  ],
  strayInMatch: [
    'a "match" block can only hold "case" clauses',
    'For all other values, write "case _:".',
  ],
  latePositionalPattern: [
    "a positional pattern follows a keyword pattern",
    "Put the positional patterns first.",
  ],
  needsParentheses: [
    "this expression cannot stand here without parentheses",
    "Put them around it.",
  ],
  tupleParameter: [
    "a parameter in parentheses is Python 2 syntax",
    "Take one parameter, and unpack it in the body.",
  ],
  misplacedParameter: [
    'the parameter "{name}" is out of place',
    "The order is: positional parameters, /, others, *args, keyword-only ones, **kwargs.",
  ],
  elseWithTest: ['"else" must be followed by a colon', 'To test another condition, write "elif".'],
  notBare: ['"{keyword}" must be followed by a colon', 'Write "{keyword}:".'],
  unfinished: [
    "something is missing after {previous}",
    "Complete the statement. To go on over several lines, put it in parentheses.",
  ],
  badStart: ["{token} cannot come first", "Remove it, or add what is missing before it."],
  juxtaposed: [
    "{token} cannot follow {previous} here",
    'Put an operator, a comma or a line break between them. Text needs quotes, or a "#".',
  ],
  badSequence: [
    "{token} cannot follow {previous} here",
    "Remove it, or add what is missing before it.",
  ],
  severalTargets: ["{operation} cannot apply to {what}", "Write one statement for each variable."],
  unexpectedIndent: [
    "unexpected indentation",
    "Align the line with the one above. Only a line that ends with a colon opens a block.",
  ],
  noColon: ['the "{keyword}" line has no colon', 'End it with ":".'],
  noBlock: [
    'expected an indented block after the "{keyword}" of line {line}',
    'Indent its body, or write "pass" there.',
  ],
  latePositionalArgument: [
    "a positional argument follows a keyword argument",
    "Put the positional arguments first.",
  ],
  commaAfterIterable: [
    "a comma follows the iterable of a comprehension",
    "Put parentheses around the tuple, or around the whole generator if it is an argument.",
  ],
  bareExceptionTypes: [
    'several exception types need parentheses before "as"',
    "Write except (A, B) as error.",
  ],
  lateRequiredParameter: [
    "a parameter without a default follows one with a default",
    "Put the parameters that have a default last.",
  ],
  bareStar: ['no named parameter follows the bare "*"', 'Add one, or remove the "*".'],
  starWithDefault: ["a starred parameter cannot have a default", "Remove the default."],
  notPattern: [
    "this is not a pattern that a case can match",
    'Join alternatives with "|", and put tests in a guard: case n if n > 0.',
  ],
  orphanClause: [
    'the "{keyword}" belongs to no "{owner}"',
    'Align it with its "{owner}", and indent all that lies between them.',
  ],
  loneTry: [
    'the "try" of line {line} has no "except" or "finally"',
    'Add one after its block, with the indentation of the "try".',
  ],
  loneDecorator: [
    "the decorator of line {line} decorates nothing",
    'Put a "def" or a "class" under it, with the same indentation.',
  ],
  mixedStrings: [
    "strings of different kinds stand side by side",
    "Bytes can only be joined to bytes, and t-strings to t-strings.",
  ],
  nonAsciiBytes: [
    "bytes can only hold ASCII characters",
    'Write the others as \\x escapes, or use "…".encode().',
  ],
} as const;
