import { posix } from "node:path";
import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "Sphinx",
  projectFiles: ["conf.py"],
  builtFiles: ["searchindex.js", "objects.inv"],
  folders: {
    _build: "generated",
    _downloads: "generated",
    _static: "tooling",
    _templates: "tooling",
    _ext: "tooling",
  },
  scripts: { names: /^conf$/i, libraries: /^(sphinx\w*|docutils)$/, text: /^html_theme *=/m },
  // A built site keeps a copy of its pages there, but some books write theirs under that name.
  claimFiles: ({ contents }) =>
    [...contents].flatMap(([folder, names]) => {
      const beside = contents.get(posix.dirname(folder));
      const isBook =
        !beside?.has("index.html") && (names.has("index.rst") || beside?.has("conf.py"));
      if (posix.basename(folder) !== "_sources" || isBook) return [];
      const why = "by its name, it belongs to Sphinx";
      return { path: `${folder}/`, passedOver: "generated", evidence: "tool", why };
    }),
};
