import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};

const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

/** Serves a folder on a free port as GitHub Pages does: under a base path, with no rewrites. */
export async function servePages(dist: string, base: string) {
  const folder = base.replace(/\/?$/, "/");

  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url!, "http://localhost");
    const send = (status: number, file: string) => {
      response.writeHead(status, {
        "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
      });
      response.end(isFile(file) ? readFileSync(file) : "Not found");
    };
    if (!`${pathname}/`.startsWith(folder)) return send(404, "");

    const path = join(dist, decodeURIComponent(pathname.slice(folder.length)));
    const index = join(path, "index.html");
    const file = (pathname.endsWith("/") ? [index] : [path, `${path}.html`]).find(isFile);
    if (file) return send(200, file);
    if (!isFile(index)) return send(404, join(dist, "404.html"));
    response.writeHead(301, { Location: `${pathname}/${search}` }).end();
  });

  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { origin, close };
}
