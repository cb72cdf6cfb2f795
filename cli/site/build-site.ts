import { join } from "node:path";
import { checkOutputFolder, replaceOutput } from "./output-folder.ts";
import { getSite } from "../../integrations/herbarium/site/current.ts";
import { importAstro } from "./installed-astro.ts";
import { throwPlainly } from "./plain-failure.ts";
import type { Settings } from "./settings.ts";
import { enterWorkspace, type Log } from "./workspace.ts";

/** Gives the number of programs published. The output folder is not touched until all is built. */
export async function buildSite(place: string, settings: Settings, log: Log): Promise<number> {
  const { content, taxonomy, descriptions, features = [], customCss = [] } = settings.options;
  const inputs = [content, settings.file, settings.public, taxonomy, descriptions];
  checkOutputFolder(settings.out, [...inputs, ...features, ...customCss].filter(isPath));

  // Vite would follow the shell's own value, and leave its development aids in the site.
  process.env.NODE_ENV = "production";
  const { build } = await importAstro();
  const config = enterWorkspace(place, settings, log);
  const outDir = join(config.root, "dist");
  await build({ ...config, outDir, logLevel: "silent" }).catch((error: unknown) =>
    throwPlainly(error, place),
  );
  replaceOutput(settings.out, outDir);
  return (await getSite()).programs.length;
}

function isPath(path: string | undefined): path is string {
  return path !== undefined;
}
