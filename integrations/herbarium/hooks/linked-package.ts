import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

/**
 * Astro takes an absolute path for one relative to the project when the two share no folder, as
 * with `npm link` or a global install, and then cannot find the scripts of our components. It does
 * trust paths that start with `/@fs`, so its loader is handed those.
 */
export function supportLinkedPackage(): Plugin {
  let load: Plugin["load"];
  return {
    name: "astro-herbarium:linked-package",
    configResolved({ plugins }) {
      load = plugins.find(({ name }) => name === "astro:build")?.load;
    },
    load: {
      order: "pre",
      handler(id, options) {
        if (!id.startsWith("/") || !id.startsWith(PACKAGE) || !id.includes("?astro&")) return;
        const handler = typeof load === "object" ? load.handler : load;
        return handler?.call(this, `/@fs${id}`, options);
      },
    },
  };
}
