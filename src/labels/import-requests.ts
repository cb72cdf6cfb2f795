import type { NodeContexts } from "./node-contexts.ts";
import type { ImportRequest } from "./types.ts";

export function listImports({ list }: NodeContexts): ImportRequest[] {
  const requests: ImportRequest[] = [];
  for (const { node, rank } of list) {
    if (node.type !== "Import" && node.type !== "ImportFrom") continue;
    const names = node.names.map(({ name }) => name);
    if (node.type === "Import") {
      requests.push(...names.map((module) => ({ module, level: 0, names: [], node: rank })));
    } else requests.push({ module: node.module ?? "", level: node.level, names, node: rank });
  }
  return requests;
}
