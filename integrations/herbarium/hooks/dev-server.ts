import { isAbsolute, relative, sep } from "node:path";
import type { ViteDevServer } from "vite";
import { messageOf } from "../../../src/problems/problem.ts";
import { createUrls } from "../urls/urls.ts";
import type { Session } from "./session.ts";
import { CONFIG_MODULE } from "./virtual-modules.ts";

/** Editors save in several steps, and a checkout touches many files. */
const SETTLING_TIME_MS = 40;

export function serveInDevelopment(server: ViteDevServer, session: Session): void {
  const load = (): void => {
    session.load().catch((error: unknown) => session.logger.error(messageOf(error)));
  };
  load();
  serveFiles(server, session);
  onChange(server, session.inputs.watched, () => {
    load();
    forgetRoutes(server);
    // The browser's next request waits for the load.
    server.hot.send({ type: "full-reload" });
  });
}

function onChange(server: ViteDevServer, watched: readonly string[], react: () => void): void {
  let timer: NodeJS.Timeout | undefined;
  server.watcher.add([...watched]);
  server.watcher.on("all", (_event, path) => {
    if (!watched.some((root) => isVisibleIn(root, path))) return;
    clearTimeout(timer);
    timer = setTimeout(react, SETTLING_TIME_MS);
  });
}

/** Hidden files are never content, and Astro writes some when the content folder is its root. */
function isVisibleIn(root: string, path: string): boolean {
  const rest = relative(root, path);
  return !isAbsolute(rest) && !rest.split(sep).some((name) => name.startsWith("."));
}

/** Astro keeps what `getStaticPaths` gave until the route's module is evaluated again. */
function forgetRoutes(server: ViteDevServer): void {
  for (const { moduleGraph } of Object.values(server.environments)) {
    const config = moduleGraph.getModuleById(CONFIG_MODULE);
    if (config) moduleGraph.invalidateModule(config);
  }
}

function serveFiles(server: ViteDevServer, session: Session): void {
  const folder = createUrls(session.urlConfig).file("").replace(/\/?$/, "/");
  server.middlewares.use((request, response, next) => {
    const [url = ""] = (request.originalUrl ?? "").split("?");
    const path = url.startsWith(folder) ? url.slice(folder.length) : "";
    if (!/^(sources|images)\//.test(path)) return next();
    session
      .site()
      .then(({ files }) => {
        const file = files.get(path);
        if (!file) return next();
        response.setHeader("Content-Type", file.type).end(file.read());
      })
      .catch(next);
  });
}
