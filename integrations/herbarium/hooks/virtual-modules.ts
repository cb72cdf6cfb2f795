import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { HerbariumError } from "../../../src/model/problem.ts";
import { inspectHost } from "./host.ts";
import { plainly } from "./plain-errors.ts";
import type { Session } from "./session.ts";

/** By Vite's convention, a leading NUL keeps other plugins away from a module. */
const MODULES = new Map([
  ["\0virtual:herbarium/config", configModule],
  ["\0virtual:herbarium/faults", faultsModule],
  ["\0virtual:herbarium/practice", practiceModule],
  ["\0virtual:herbarium/components", componentsModule],
]);

export const VIRTUAL_MODULE_IDS: readonly string[] = [...MODULES.keys()];

const REPLACEABLE = ["Layout", "Header", "Footer"] as const;

/** The header places the search feature, which `ui/` may not import. */
const SEARCH = fileURLToPath(new URL("../features/search/Search.astro", import.meta.url));
/** Astro bundles the scripts of any component that is imported, so a site without it never does. */
const PRACTICE = ["Practice", "RunBar"] as const;

export function virtualModules(getSession: () => Session): Plugin {
  return {
    name: "astro-herbarium",
    resolveId: (id) => (MODULES.has(`\0${id}`) ? `\0${id}` : undefined),
    async load(id) {
      const write = MODULES.get(id);
      if (!write) return undefined;
      // The dev server may be reading an edited language.
      await Promise.allSettled([getSession().site()]);
      return plainly(() => write(getSession()));
    },
  };
}

/** This one reaches browsers, so it holds no path and no option but those that shape URLs. */
function configModule({ options, language, urlConfig }: Session): string {
  const strings = { ...language.strings, faults: undefined, practice: undefined };
  return Object.entries({ urlConfig, strings, lang: options.lang ?? language.tag })
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join("\n");
}

/** These texts weigh as much as all the others, and only a page with an editor needs them. */
function faultsModule({ language }: Session): string {
  return `export const faults = ${JSON.stringify(language.strings.faults)};`;
}

function practiceModule({ language }: Session): string {
  return `export const practice = ${JSON.stringify(language.strings.practice)};`;
}

function componentsModule({ options, inputs, config }: Session): string {
  const components = REPLACEABLE.map((name) => {
    const own = options.components[name];
    const builtIn = fileURLToPath(new URL(`../ui/frame/${name}.astro`, import.meta.url));
    const path = own ? locate(own, inputs.root, `components.${name}`) : builtIn;
    return `export { default as ${name} } from ${JSON.stringify(path)};`;
  });
  const styles = options.customCss.map(
    (path) => `import ${JSON.stringify(locate(path, inputs.root, "customCss"))};`,
  );
  const search = `export { default as Search } from ${JSON.stringify(SEARCH)};`;
  const practice = PRACTICE.map((name) => {
    const path = fileURLToPath(new URL(`../features/practice/${name}.astro`, import.meta.url));
    return options.practice
      ? `export { default as ${name} } from ${JSON.stringify(path)};`
      : `export const ${name} = undefined;`;
  });
  const isStarlight = options.components.Layout !== undefined && inspectHost(config).hasStarlight;
  const title = `export const layoutShowsTitle = ${options.layoutShowsTitle ?? isStarlight};`;
  return [...components, search, ...practice, title, ...styles].join("\n");
}

/** A path that names no file of the project may still name a module of a package. */
function locate(path: string, root: string, option: string): string {
  const absolute = resolve(root, path);
  if (existsSync(absolute)) return absolute;
  if (!/^(\.|\/|src\/)/.test(path)) return path;
  throw new HerbariumError({
    message: `option "${option}" names ${path}, which does not exist`,
    hint: `Give a path from the root of the project, ${root}`,
  });
}
