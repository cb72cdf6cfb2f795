import { existsSync } from "node:fs";
import type { Plugin } from "vite";

/**
 * Astro takes an absolute path for one relative to the project when the two share no folder, as
 * with `npm link` or a global install, and then cannot find the scripts and styles of a component.
 * It does trust paths that start with `/@fs`, so its loader is handed those.
 */
export function supportLinkedPackages(): Plugin {
  let load: Plugin["load"];
  return {
    name: "astro-herbarium:linked-packages",
    configResolved({ plugins }) {
      load = plugins.find(({ name }) => name === "astro:build")?.load;
    },
    load: {
      order: "pre",
      handler(id, options) {
        const component = /^(\/.+)\?astro&/.exec(id)?.[1];
        if (component === undefined || !existsSync(component)) return;
        const handler = typeof load === "object" ? load.handler : load;
        return handler?.call(this, `/@fs${id}`, options);
      },
    },
  };
}
