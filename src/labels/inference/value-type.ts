/** The built-in types, as hints spell them. A `foreign` value is known to be none of them. */
export type ValueType =
  "string" | "bytes" | "list" | "tuple" | "dict" | "set" | "int" | "float" | "foreign";
