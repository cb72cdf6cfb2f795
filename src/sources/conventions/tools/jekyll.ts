import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "Jekyll",
  projectFiles: ["_config.yml"],
  folders: {
    _site: "generated",
    _drafts: "skipped",
    _includes: "tooling",
    _layouts: "tooling",
    _plugins: "tooling",
    _sass: "tooling",
    _scripts: "tooling",
  },
};
