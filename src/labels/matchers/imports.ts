import { on } from "../matcher.ts";

export const importModule = on(["Import", "ImportFrom"], (node) => {
  return node.type === "Import" ? node.names.map(({ name }) => name) : (node.module ?? "None");
});

export const importName = on("ImportFrom", ({ names }) => names.map(({ name }) => name));
