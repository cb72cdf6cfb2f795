/** Faults in characters, numbers, strings, brackets and indentation. Each has its cause, then its fix. */
export const TOKENS = {
  noBreakSpace: ["the code holds a no-break space (U+{code})", "Type an ordinary space there."],
  specialSpace: ["the code holds a special space (U+{code})", "Type an ordinary space there."],
  invisibleCharacter: ["the code holds an invisible character (U+{code})", "Delete it."],
  lookalike: ["the character {character} (U+{code}) is not Python", "Type {meant} instead."],
  foreignCharacter: [
    "the character {character} (U+{code}) is not Python",
    "Remove it, or put it in a string or a comment.",
  ],
  longInteger: ["the long integer {text} is Python 2 syntax", "Write {digits}."],
  leadingZero: ["the integer {text} starts with a zero", "Write {digits}."],
  oldOctal: [
    "the integer {text} starts with a zero, which meant octal in Python 2",
    "Write {digits}, or 0o{digits} for an octal number.",
  ],
  openString: [
    "the string is never closed",
    "End it with {quote}. Inside it, write \\{quote} for a quote.",
  ],
  openLongString: ["the string is never closed", "End it with {quote}."],
  finalBackslash: ["the file ends after a backslash", "Remove it, or finish the statement."],
  strayBackslash: [
    "a backslash outside a string must end its line",
    "Remove what follows it, even a space or a comment. To divide, write /.",
  ],
  deepStrings: [
    "f-strings are nested beyond {limit} levels",
    "Put the inner strings in variables.",
  ],
  malformedEscape: [
    "the string holds the malformed escape {escape}",
    'For a backslash, as in a Windows path, write \\\\ or use a raw string: r"…".',
  ],
  hugeInteger: [
    "the integer is longer than Python's limit of {limit} digits",
    "Write it in hexadecimal.",
  ],
  deepBrackets: [
    "brackets are nested beyond Python's limit of {limit} levels",
    "Put the inner parts in variables.",
  ],
  strayCloser: ['"{text}" closes no bracket', "Remove it, or add the opening bracket."],
  wrongCloser: [
    '"{text}" does not match the "{opener}" of line {line}',
    'Close that bracket with "{closer}" first.',
  ],
  openBracket: ['"{opener}" is never closed', 'Add the "{closer}".'],
  mixedIndentation: [
    "the indentation mixes tabs and spaces",
    "Indent with spaces only. Python 2 allowed the mix.",
  ],
  unalignedIndentation: [
    "the indentation matches no enclosing block",
    "Align the line with the block that it belongs to.",
  ],
  deepBlocks: [
    "blocks are indented beyond Python's limit of {limit} levels",
    "Move the inner blocks into functions.",
  ],
  malformedNumber: [
    '"{text}" is neither a number nor a name',
    "A name cannot start with a digit, and a product needs its *.",
  ],
  nullCharacter: ["the file holds a null character", "Save it as plain text, in UTF-8."],
  openField: [
    'a "{" of the f-string is never closed',
    'Add the "}", or write "{{" to print a brace.',
  ],
  loneBrace: ['the f-string holds a single "}"', 'Write "}}" to print a brace.'],
  emptyField: [
    "the braces of the f-string hold no expression",
    'Put one there, or write "{{}}" to print braces.',
  ],
  badConversion: ["the f-string has an unknown conversion", "Write !s, !r or !a."],
  deepSpecifications: [
    "the format specifications of the f-string are nested too deeply",
    "Build the specification in a variable.",
  ],
} as const;
