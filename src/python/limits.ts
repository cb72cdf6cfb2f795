/** Levels of the syntax tree. Each `elif`, and each operator of a chain, adds one. */
export const MAX_NESTING = 1000;

// The limits below are those of CPython.
export const MAX_BRACKETS = 200;
export const MAX_INDENTS = 99;
export const MAX_DIGITS = 4300;
export const MAX_NESTED_STRINGS = 149;
export const MAX_NESTED_SPECS = 2;
