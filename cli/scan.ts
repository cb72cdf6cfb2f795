import { Command } from "commander";
import { publish } from "../integrations/herbarium/site/gate/publish.ts";
import { findDoubts, formatDoubt } from "../src/catalogue/doubts/index.ts";
import { formOf, REASONS, summarise } from "../src/catalogue/survey.ts";
import type { Catalogue, Program } from "../src/catalogue/types.ts";
import { splitSection } from "../src/model/file-kinds.ts";
import { courseSettings } from "./course/settings.ts";
import { examples } from "./shared/help.ts";
import { printJson } from "./shared/print-json.ts";
import { loadCatalogue } from "./shared/load-catalogue.ts";
import { addTaggingFlags } from "./shared/tagging-flags.ts";
import { openWarnings, printable, strictOption } from "./shared/warnings.ts";

interface Flags {
  readonly json?: boolean;
  readonly why?: boolean;
  readonly strict?: boolean;
}

export const scan: Command = addTaggingFlags(new Command("scan"))
  .description("list the exercises of a folder with their files, and what is passed over and why")
  .argument("[directory]", "the folder of programs (default: `content` in herbarium.yaml)")
  .option("--config <file>", "the settings (default: the nearest herbarium.yaml)")
  .option("--why", "give the reason for each role")
  .option("--json", "print the lists as JSON")
  .addOption(strictOption())
  .addHelpText(
    "after",
    examples({
      "herbarium scan .": "what a site of this repository would list",
      "herbarium scan --layout files exercises": "with one exercise for each file",
    }),
  )
  .action(run);

async function run(directory: string | undefined, flags: Flags): Promise<void> {
  const settings = courseSettings(scan, directory);
  const warnings = openWarnings(flags);
  const catalogue = await loadCatalogue(settings.directory, settings, warnings.warn);
  const published = publish(catalogue, settings.secrecy, warnings.warn).programs;
  const exercises = describe(catalogue, published);
  const passedOver = catalogue.passedOver.map((it) => ({
    ...it,
    explanation: REASONS[it.reason][0],
  }));

  const { unread } = catalogue;
  const doubts = findDoubts(catalogue, settings);

  if (flags.json) printJson({ exercises, passedOver, unread, doubts, warnings: warnings.problems });
  else {
    const reason = ({ why }: { why?: string | undefined }): string =>
      flags.why && why ? `  (${why})` : "";
    const lines = [
      ...exercises.flatMap(({ title, path, files, publication }) => [
        `${title}${HELD_BACK[publication]}`,
        ...files.map(
          (file, rank) =>
            `  ${file.role.padEnd(9)}  ${rank === 0 ? path : (file.section ?? file.path)}${reason(file)}`,
        ),
      ]),
      ...(passedOver.length > 0 ? ["", "Passed over"] : []),
      ...passedOver.map((it) => `  ${it.path}: ${it.explanation}${reason(it)}`),
      "",
      ...summarise(catalogue, published),
    ];
    console.log(lines.map(printable).join("\n"));
  }
  for (const doubt of doubts) console.error(printable(formatDoubt(doubt)));
  warnings.enforceStrictness();
}

const HELD_BACK = { all: "", statement: " (its solution is held back)", never: " (held back)" };

interface Finding extends Pick<Program, "path" | "title" | "publication" | "hasCode"> {
  readonly form: string;
  readonly files: readonly {
    readonly path: string;
    readonly section?: string | undefined;
    readonly role: string;
    readonly why: string;
  }[];
}

function describe({ programs }: Catalogue, published: readonly Program[]): Finding[] {
  const levels = new Map(published.map(({ path, publication }) => [path, publication]));
  return programs.map((program) => {
    const { path, title, hasCode, isScript, files, why } = program;
    const own = {
      path: splitSection(path).file,
      role: isScript ? (program.role ?? "solution") : formOf(program),
      why,
    };
    return {
      path,
      title,
      form: formOf(program),
      publication: levels.get(path) ?? "never",
      hasCode,
      files: [
        own,
        ...files.map((file) => ({
          path: file.path,
          section: file.section,
          role: file.role,
          why: file.why,
        })),
      ],
    };
  });
}
