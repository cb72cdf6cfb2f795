import { inferModule } from "../inference/infer.ts";
import { on } from "../matcher.ts";

export const importModule = on(["Import", "ImportFrom"], (node) => {
  return node.type === "Import" ? node.names.map(({ name }) => name) : (node.module ?? "None");
});

export const importName = on("ImportFrom", ({ names }) => names.map(({ name }) => name));

/** `math.pi` */
export const moduleAttribute = on("Attribute", (node, context) => {
  const module = context.field === "func" ? undefined : inferModule(node.value, context);
  return module !== undefined && !inferModule(node, context) && `${module}:${node.attr}`;
});
