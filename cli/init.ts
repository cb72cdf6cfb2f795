import { Command } from "commander";
import { join } from "node:path";
import { findDoubts, formatDoubt } from "../src/catalogue/doubts/index.ts";
import { formatsWithStatements } from "../src/catalogue/doubts/losses.ts";
import type { Catalogue } from "../src/catalogue/types.ts";
import { writeAtomically } from "../src/catalogue/write-atomically.ts";
import { readText } from "../src/sources/text/read-text.ts";
import { SETTINGS_FILE } from "./site/find-settings.ts";
import { withFormats } from "./site/scaffold.ts";
import { summarise } from "../src/catalogue/survey.ts";
import { initialise } from "./site/initialise.ts";
import { examples } from "./shared/help.ts";
import { loadCatalogue } from "./shared/load-catalogue.ts";
import { VERSION } from "./shared/version.ts";
import { openWarnings, printable } from "./shared/warnings.ts";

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
    const catalogue = await survey(repository, content);
    console.log(`\nThe site will show the exercises of ${place}. \`herbarium scan\` lists them.`);
    for (const line of summarise(catalogue)) console.log(line);
    for (const doubt of findDoubts(catalogue, { practice: true }))
      console.error(printable(formatDoubt(doubt)));
  }
  warnings.forEach(openWarnings({}).warn);
  console.log(`\n${NEXT_STEPS}`);
}

/** Reads the course, and adds to the new settings the formats in which it has statements. */
async function survey(repository: string, content: string): Promise<Catalogue> {
  const load = (formats?: Catalogue["formats"]): Promise<Catalogue> =>
    loadCatalogue(join(repository, content), { cleanup: "full", formats }, () => undefined);
  const catalogue = await load();
  const formats = formatsWithStatements(catalogue);
  if (formats.length === 0) return catalogue;
  const file = join(repository, SETTINGS_FILE);
  writeAtomically(file, withFormats(readText(file), formats));
  console.log(
    `Set formats: [${formats.join(", ")}], in which there seem to be statements. Check that none is an exam.`,
  );
  return load(formats);
}
