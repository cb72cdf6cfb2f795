import { Command } from "commander";
import { examples } from "./shared/help.ts";
import { tuneToTag } from "./shared/short-run.ts";
import { addSiteFlags, settingsOf, siteLog, type SiteFlags } from "./shared/site-flags.ts";
import { openWarnings, strictOption } from "./shared/warnings.ts";
import { counted } from "../src/model/counted.ts";

export const build: Command = new Command("build")
  .description("write the catalogue of a folder as a static site")
  .option("-o, --out <folder>", "where to write it (default: dist)")
  .option("--site <url>", "its address, for the sitemap; a path in it is the default base");

addSiteFlags(build)
  .addOption(strictOption())
  .addHelpText(
    "after",
    examples({
      "herbarium build exercises": "write dist/, for the root of a host",
      "herbarium build exercises --site https://ada.github.io/course/": "for GitHub Pages",
      "herbarium build exercises --unpublished exams --fold-solutions": "give less away",
    }),
  )
  .action(run);

async function run(_directory: unknown, flags: SiteFlags): Promise<void> {
  const place = (await import("./site/workspace-place.ts")).findWorkspacePlace();
  if (place === undefined) return (await import("./site/relocate.ts")).runFromCopy();
  tuneToTag("folder");
  const settings = await settingsOf(build, flags);
  const { buildSite } = await import("./site/build-site.ts");
  const programs = await buildSite(place, settings, siteLog);
  const { out, site = "", base, options } = settings;
  if (programs === 0) {
    const hint = "Check the folder, --glob, --skip and what is unpublished.";
    openWarnings({}).warn({ file: options.content, message: "no program is published", hint });
  }
  console.log(
    `Wrote a site of ${counted(programs, "program")} to ${out}, to be served at ${site}${base}`,
  );
}
