/** A site that was built and committed repeats the course, and may hold older versions of it. */
import type { Convention } from "../convention.ts";
import { TOOLS } from "../tools.generated.ts";

const BUILT = ["sitemap.xml", ...TOOLS.flatMap(({ builtFiles = [] }) => builtFiles)];
const SOURCES = [
  ...["index.md", "index.qmd", "index.rst", "index.ipynb"],
  ...TOOLS.flatMap(({ projectFiles = [] }) => projectFiles),
];

export const convention: Convention = {
  name: "a site generator",
  claimFiles: ({ contents }) =>
    [...contents].flatMap(([folder, names]) => {
      const sign = names.has("index.html") && BUILT.find((name) => names.has(name));
      if (folder === "." || !sign || SOURCES.some((name) => names.has(name))) return [];
      const why = `it holds index.html and ${sign}, as a built site does`;
      return { path: `${folder}/`, passedOver: "generated", evidence: "content", why };
    }),
};
