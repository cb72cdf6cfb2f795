import type { Plugin } from "vite";
import { HerbariumError } from "../../../src/model/problem.ts";
import { withoutStack } from "./plain-errors.ts";

/** Pages get the catalogue from the memory of Node's process, which Cloudflare's runtime lacks. */
export function requirePrerenderingInNode(isDev: boolean): Plugin {
  return {
    name: "astro-herbarium:prerender-in-node",
    configResolved({ environments }) {
      // A dev server without an environment for prerendering renders every page in that of `ssr`.
      const environment = environments.prerender ?? (isDev ? environments.ssr : undefined);
      if (!environment?.resolve.conditions.includes("workerd")) return;
      throw withoutStack(
        new HerbariumError({
          message:
            "the catalogue needs Node, and the Cloudflare adapter prerenders pages in workerd",
          hint: 'In the Astro configuration, write: adapter: cloudflare({ prerenderEnvironment: "node" })',
        }),
      );
    },
  };
}
