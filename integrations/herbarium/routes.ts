import type { InjectedRoute } from "astro";
import { PROGRAMS_FILE, SPANS_FILE } from "./site/index/format.ts";
import type { Host } from "./hooks/host.ts";
import type { Options } from "./options.ts";
import { CATALOGUE_FILE } from "./features/catalogue/format.ts";
import { PLAYGROUND_FILE } from "./ui/tagging/format.ts";
import { SEARCH_FILE } from "./features/search/format.ts";
import { PRACTICE_FOLDER } from "./features/practice/format.ts";

/** By pattern, under the prefix. A route that may have no page takes a rest parameter. */
const ROUTES: Record<string, URL> = {
  "programs/[...slug]": new URL("./features/program/routes/program.astro", import.meta.url),
  "catalogue/[...page]": new URL("./features/catalogue/routes/catalogue.astro", import.meta.url),
  [CATALOGUE_FILE]: new URL("./features/catalogue/routes/catalogue-index.ts", import.meta.url),
  "taxa/[...slug]": new URL("./features/taxonomy/routes/taxon.astro", import.meta.url),
  [PROGRAMS_FILE]: new URL("./site/index/programs-route.ts", import.meta.url),
  [SPANS_FILE]: new URL("./site/index/spans-route.ts", import.meta.url),
  explorer: new URL("./features/explorer/routes/explorer.astro", import.meta.url),
  "pipelines/[...slug]": new URL("./features/explorer/routes/pipeline.astro", import.meta.url),
  taxonomy: new URL("./features/taxonomy/routes/taxonomy.astro", import.meta.url),
  [SEARCH_FILE]: new URL("./features/search/routes/search-index.ts", import.meta.url),
  playground: new URL("./features/playground/routes/playground.astro", import.meta.url),
  [PLAYGROUND_FILE]: new URL(
    "./features/playground/routes/playground-settings.ts",
    import.meta.url,
  ),
  "lessons/[...page]": new URL("./features/course/routes/lessons.astro", import.meta.url),
  "heat-map/[...page]": new URL("./features/course/routes/heat-map.astro", import.meta.url),
  "exam/[...page]": new URL("./features/course/routes/exam.astro", import.meta.url),
  "path/[...page]": new URL("./features/course/routes/path.astro", import.meta.url),
  "progress/[...page]": new URL("./features/course/routes/progress.astro", import.meta.url),
};

const HOME = new URL("./features/catalogue/routes/home.astro", import.meta.url);
const EXERCISE = new URL("./features/practice/routes/exercise.ts", import.meta.url);
const NOT_FOUND = new URL("./features/catalogue/routes/not-found.astro", import.meta.url);

export function listRoutes({ prefix, notFound, practice }: Options, host: Host): InjectedRoute[] {
  const root = prefix ? `/${prefix}` : "";
  const routes = Object.entries(ROUTES).map(([path, entry]) => route(`${root}/${path}`, entry));
  if (!host.hasPage(prefix)) routes.push(route(root || "/", HOME));
  if (practice) routes.push(route(`${root}/${PRACTICE_FOLDER}/[...slug].json`, EXERCISE));
  if (notFound ?? !host.hasNotFound) routes.push(route("/404", NOT_FOUND));
  return routes;
}

function route(pattern: string, entrypoint: URL): InjectedRoute {
  return { pattern, entrypoint, prerender: true };
}
