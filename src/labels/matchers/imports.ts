import { inferModule } from "../inference/infer.ts";
import { on } from "../matcher.ts";

export const importModule = on(["Import", "ImportFrom"], (node) => {
  return node.type === "Import" ? node.names.map(({ name }) => name) : (node.module ?? "None");
});

export const importName = on("ImportFrom", ({ names }) => names.map(({ name }) => name));

/** `math.pi` */
export const moduleAttribute = on("Attribute", (node, site) => {
  const module = site.field === "func" ? undefined : inferModule(node.value, site);
  return module !== undefined && !inferModule(node, site) && `${module}:${node.attr}`;
});
