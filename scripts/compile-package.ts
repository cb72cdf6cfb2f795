/** Writes `lib/`: JavaScript with declarations, and beside it the files that Astro compiles. */
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundleEngine } from "./bundle-engine.ts";

const { resolve } = createRequire(import.meta.url);

/** The relative `.ts` paths that tsc leaves: imports of `.astro` files, and URLs of workers. */
const TYPESCRIPT_PATH = /((?:from |import |import\(|new URL\(|src=)"\.\.?\/[^"]+)\.ts(?=["?])/g;

const RST_PARSER = "src/sources/formats/rst/restructured.generated.cjs";

rmSync("lib", { recursive: true, force: true });
execFileSync(process.execPath, [resolve("typescript/bin/tsc"), "-p", "tsconfig.package.json"], {
  stdio: "inherit",
});
cpSync("integrations", "lib/integrations", {
  recursive: true,
  filter: (path) => !path.endsWith(".ts") || path.endsWith(".d.ts"),
});
cpSync("src/python/grammar", "lib/src/python/grammar", {
  recursive: true,
  filter: (path) => !path.endsWith(".ts"),
});
cpSync(RST_PARSER, join("lib", RST_PARSER));
cpSync("src/practice/python", "lib/src/practice/python", { recursive: true });

for (const name of readdirSync("lib", { recursive: true, encoding: "utf8" })) {
  if (!/\.(astro|js)$/.test(name)) continue;
  const path = join("lib", name);
  writeFileSync(path, readFileSync(path, "utf8").replace(TYPESCRIPT_PATH, "$1.js"));
}
await bundleEngine("lib");
chmodSync("lib/cli/main.js", 0o755);
