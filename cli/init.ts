import { Command } from "commander";
import { join } from "node:path";
import { summarise } from "../src/catalogue/survey.ts";
import { initialise } from "./site/initialise.ts";
import { examples } from "./shared/help.ts";
import { loadCatalogue } from "./shared/load-catalogue.ts";
import { VERSION } from "./shared/version.ts";
import { openWarnings } from "./shared/warnings.ts";

interface Flags {
  readonly content?: string;
  readonly title?: string;
}

const NEXT_STEPS = `Then:
  npx herbarium dev    to see the site, whose settings are in herbarium.yaml
  on GitHub, choose Settings > Pages > Source > GitHub Actions
  commit and push: each push publishes the site`;

export const init = new Command("init")
  .description("add settings and a GitHub Pages workflow to a repository, overwriting nothing")
  .argument("[repository]", "its top folder", ".")
  .option("--content <folder>", "its folder of programs (default: the one that holds them all)")
  .option("--title <text>", "the name of the catalogue (default: that of the repository)")
  .addHelpText(
    "after",
    examples({
      "herbarium init": "in the repository's top folder",
      "herbarium init --content exercises --title 'Python 101'": "publish one folder alone",
    }),
  )
  .action(run);

async function run(repository: string, flags: Flags): Promise<void> {
  const { files, scripts, content, warnings } = initialise(repository, {
    ...flags,
    version: VERSION,
  });
  for (const { path, isNew } of files) console.log(isNew ? `Wrote ${path}` : `Kept your ${path}`);
  for (const name of scripts) console.log(`Added the script "${name}" to package.json`);
  if (content !== undefined) {
    const place = content === "." ? "the repository" : content;
    const catalogue = await loadCatalogue(
      join(repository, content),
      { cleanup: "full" },
      () => undefined,
    );
    console.log(`\nThe site will show the exercises of ${place}. \`herbarium scan\` lists them.`);
    for (const line of summarise(catalogue)) console.log(line);
  }
  warnings.forEach(openWarnings({}).warn);
  console.log(`\n${NEXT_STEPS}`);
}
