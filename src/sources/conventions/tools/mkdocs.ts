import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "MkDocs",
  projectFiles: ["mkdocs.yml"],
  builtFiles: ["search"],
  scripts: { libraries: /^mkdocs/, text: /^def define_env\(/m },
};
