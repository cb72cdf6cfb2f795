import { isAbsolute, relative, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { ViteDevServer } from "vite";
import { messageOf } from "../../../src/model/problem.ts";
import { isUnlistedName } from "../../../src/sources/conventions/index.ts";
import { createUrls } from "../site/urls.ts";
import type { Session } from "./session.ts";
import { VIRTUAL_MODULE_IDS } from "./virtual-modules.ts";

/** Editors save in several steps, and a checkout touches many files. */
const SETTLING_TIME_MS = 40;

export function serveInDevelopment(server: ViteDevServer, session: Session): void {
  const report = (error: unknown): void => session.logger.error(messageOf(error));
  let isQueued = false;

  async function settle(): Promise<void> {
    await sleep(SETTLING_TIME_MS);
    isQueued = false;
  }

  session.load().catch(report);
  serveFiles(server, session);
  onChange(server, session.inputs.watched, () => {
    if (isQueued) return;
    isQueued = true;
    // Queued at once, so that from now on every request waits for the new content.
    session.load(settle).catch(report);
    forgetRoutes(server);
    server.hot.send({ type: "full-reload" });
  });
}

function onChange(server: ViteDevServer, watched: readonly string[], react: () => void): void {
  server.watcher.add([...watched]);
  server.watcher.on("all", (_event, path) => {
    if (watched.some((root) => isVisibleIn(root, path))) react();
  });
}

/** Hidden files are never content, and Astro writes some when the content folder is its root. */
function isVisibleIn(root: string, path: string): boolean {
  const rest = relative(root, path);
  return !isAbsolute(rest) && !rest.split(sep).some(isUnlistedName);
}

/** Astro keeps what `getStaticPaths` gave until the route's module is evaluated again. */
function forgetRoutes(server: ViteDevServer): void {
  for (const { moduleGraph, hot } of Object.values(server.environments)) {
    // Astro 6.0 keeps it even then, until it gets this event.
    hot.send("astro:content-changed", {});
    for (const id of VIRTUAL_MODULE_IDS) {
      const module = moduleGraph.getModuleById(id);
      if (module) moduleGraph.invalidateModule(module);
    }
  }
}

function serveFiles(server: ViteDevServer, session: Session): void {
  const folder = createUrls(session.urlConfig).file("").replace(/\/?$/, "/");
  server.middlewares.use((request, response, next) => {
    const [url = ""] = (request.originalUrl ?? "").split("?");
    const path = url.startsWith(folder) ? url.slice(folder.length) : "";
    if (!/^(sources|images|files|packages)\//.test(path)) return next();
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
