/** The built-in types, as hints spell them. */
export type ValueType = "string" | "bytes" | "list" | "tuple" | "dict" | "set" | "int" | "float";
