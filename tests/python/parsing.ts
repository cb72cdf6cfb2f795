import { loadInstalledParser } from "../../src/catalogue/wasm.ts";

export const parser = await loadInstalledParser();

const UNSHOWN = new Set(["type", "line", "endLine", "ctx"]);

/** A tree in brief: the fields that hold something, in alphabetical order, without their lines. */
export function brief(node) {
  if (Array.isArray(node)) return `[${node.map(brief).join(", ")}]`;
  if (typeof node !== "object" || node === null) return String(node);
  if (node.type === "Name") return node.id;
  if (node.type === "Expr") return brief(node.value);
  if (node.type === "Constant") return quote(node);
  const fields = Object.entries(node)
    .filter(([key, value]) => !UNSHOWN.has(key) && value && (value as []).length !== 0)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `${key}=${brief(value)}`);
  return fields.length === 0 ? node.type : `${node.type}(${fields.join(" ")})`;
}

function quote({ kind, value }) {
  return kind === "str" ? `'${value}'` : kind === "bytes" ? `b'${value}'` : value;
}
