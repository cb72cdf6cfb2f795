/** What inference knows of the built-ins and of a few modules. */
import type { ValueType } from "./value-type.ts";

type Table = ReadonlyMap<string, ValueType>;

function table(prefix: string, names: Partial<Record<ValueType, string>>): [string, ValueType][] {
  const groups = Object.entries(names) as [ValueType, string][];
  return groups.flatMap(([type, list]) => {
    return list.split(/\s+/).map((name): [string, ValueType] => [`${prefix}.${name}`, type]);
  });
}

/** The type of the instances of a class, which is also what it means as an annotation. */
export const CLASSES: Table = new Map([
  ...table("builtins", { string: "str", bytes: "bytes", int: "int", float: "float" }),
  ...table("builtins", { list: "list", tuple: "tuple", dict: "dict", set: "frozenset set" }),
  ...table("typing", {
    list: "List",
    tuple: "Tuple",
    dict: "Dict DefaultDict",
    set: "FrozenSet Set",
  }),
  ...table("collections", { dict: "Counter OrderedDict defaultdict" }),
]);

/** The type of what a function returns, whatever its arguments. */
export const FUNCTION_RESULTS: Table = new Map([
  ...table("builtins", {
    string: "ascii bin chr format hex input oct repr",
    list: "dir sorted",
    dict: "globals locals",
    int: "hash id len ord",
  }),
  ...table("re", { list: "findall split" }),
]);

const TEXT_TO_TEXT = `capitalize center expandtabs join ljust lower lstrip removeprefix removesuffix
  replace rjust rstrip strip swapcase title translate upper zfill`;

const TEXT_METHODS = {
  list: "rsplit split splitlines",
  tuple: "partition rpartition",
  int: "count find index rfind rindex",
};

/** The same for a method, by its type or family, and its name: `string.split`. */
export const METHOD_RESULTS: Table = new Map([
  ...table("string", { ...TEXT_METHODS, string: `${TEXT_TO_TEXT} casefold format format_map` }),
  ...table("string", { bytes: "encode" }),
  ...table("bytes", { ...TEXT_METHODS, bytes: TEXT_TO_TEXT, string: "decode hex" }),
  ...table("list", { list: "copy", int: "count index" }),
  ...table("file", { list: "readlines" }),
  ...table("tuple", { int: "count index" }),
  ...table("dict", { dict: "copy" }),
  ...table("set", { set: "copy difference intersection symmetric_difference union" }),
]);

export const ARRAY_LIBRARIES = ["jax", "numpy", "pandas", "scipy", "sympy", "tensorflow", "torch"];

const SUBMODULES: Readonly<Record<string, string>> = {
  collections: "abc",
  concurrent: "futures",
  html: "entities parser",
  http: "client cookies server",
  importlib: "metadata resources util",
  logging: "config handlers",
  matplotlib: "animation cm colors patches pyplot",
  numpy: "fft linalg ma polynomial random testing",
  os: "path",
  pygame: "display draw event font image key mixer mouse sprite time transform",
  scipy: "fft integrate interpolate linalg ndimage optimize signal sparse special stats",
  tkinter: "filedialog font messagebox simpledialog ttk",
  unittest: "mock",
  urllib: "error parse request",
  "xml.etree": "ElementTree",
};

/** Nothing in `os.path.join(…)` or `from os import path` tells that `path` is a module. */
export const KNOWN_SUBMODULES: ReadonlySet<string> = new Set(
  Object.entries(SUBMODULES).flatMap(([parent, names]) => {
    return names.split(" ").map((name) => `${parent}.${name}`);
  }),
);
