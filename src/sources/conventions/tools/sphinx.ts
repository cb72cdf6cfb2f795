import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "Sphinx",
  projectFiles: ["conf.py"],
  builtFiles: ["searchindex.js", "objects.inv"],
  folders: {
    _build: "generated",
    _sources: "generated",
    _downloads: "generated",
    _static: "tooling",
    _templates: "tooling",
    _ext: "tooling",
  },
  scripts: { names: /^conf$/i, libraries: /^(sphinx\w*|docutils)$/, text: /^html_theme *=/m },
};
