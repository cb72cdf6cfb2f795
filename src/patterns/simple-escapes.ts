/** By the letter that follows the backslash, in Python's strings and in its patterns. */
// prettier-ignore
export const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v",
};

/** The escapes of a string that are one character long. */
export const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  ...CONTROL_ESCAPES,
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
};
