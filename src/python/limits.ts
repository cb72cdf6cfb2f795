/**
 * Levels of the syntax tree. Each `elif`, and each operator of a chain, adds one. The stages that
 * recurse over a tree exhaust Node's stack near 1,900.
 */
export const MAX_NESTING = 1200;

// The limits below are those of CPython.
export const MAX_BRACKETS = 200;
export const MAX_INDENTS = 99;
export const MAX_DIGITS = 4300;
export const MAX_NESTED_STRINGS = 149;
export const MAX_NESTED_SPECS = 2;
