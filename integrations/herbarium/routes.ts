import type { InjectedRoute } from "astro";
import { PROGRAMS_FILE, SPANS_FILE } from "./explorer/index-format.ts";
import type { Host } from "./hooks/host.ts";
import type { Options } from "./options.ts";
import { PLAYGROUND_FILE } from "./playground/format.ts";
import { SEARCH_FILE } from "./search/format.ts";

/** By pattern, under the prefix. A route that may have no page takes a rest parameter. */
const ROUTES: Record<string, URL> = {
  "programs/[...slug]": new URL("./routes/program.astro", import.meta.url),
  "catalogue/[...page]": new URL("./routes/catalogue.astro", import.meta.url),
  "taxa/[...slug]": new URL("./routes/taxon.astro", import.meta.url),
  [PROGRAMS_FILE]: new URL("./routes/index-programs.ts", import.meta.url),
  [SPANS_FILE]: new URL("./routes/index-spans.ts", import.meta.url),
  explorer: new URL("./routes/explorer.astro", import.meta.url),
  "pipelines/[...slug]": new URL("./routes/pipeline.astro", import.meta.url),
  taxonomy: new URL("./routes/taxonomy.astro", import.meta.url),
  [SEARCH_FILE]: new URL("./routes/search-index.ts", import.meta.url),
  playground: new URL("./routes/playground.astro", import.meta.url),
  [PLAYGROUND_FILE]: new URL("./routes/playground-rules.ts", import.meta.url),
  "lessons/[...page]": new URL("./routes/lessons.astro", import.meta.url),
  "heat-map/[...page]": new URL("./routes/heat-map.astro", import.meta.url),
  "exam/[...page]": new URL("./routes/exam.astro", import.meta.url),
  "path/[...page]": new URL("./routes/path.astro", import.meta.url),
  "progress/[...page]": new URL("./routes/progress.astro", import.meta.url),
};

const HOME = new URL("./routes/home.astro", import.meta.url);
const NOT_FOUND = new URL("./routes/not-found.astro", import.meta.url);

export function listRoutes({ prefix, notFound }: Options, host: Host): InjectedRoute[] {
  const root = prefix ? `/${prefix}` : "";
  const routes = Object.entries(ROUTES).map(([path, entry]) => route(`${root}/${path}`, entry));
  if (!host.hasPage(prefix)) routes.push(route(root || "/", HOME));
  if (notFound ?? !host.hasNotFound) routes.push(route("/404", NOT_FOUND));
  return routes;
}

function route(pattern: string, entrypoint: URL): InjectedRoute {
  return { pattern, entrypoint, prerender: true };
}
