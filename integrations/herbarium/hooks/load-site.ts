import { existsSync } from "node:fs";
import { findDoubts, formatDoubt } from "../../../src/catalogue/doubts/index.ts";
import { openCatalogue } from "../../../src/catalogue/live.ts";
import { summarise } from "../../../src/catalogue/survey.ts";
import type { Program } from "../../../src/catalogue/types.ts";
import { loadInstalledParser } from "../../../src/catalogue/wasm.ts";
import type { Warn } from "../../../src/model/problem.ts";
import { highlight } from "../../../src/python/highlight.ts";
import type { PythonParser } from "../../../src/python/types.ts";
import { readText } from "../../../src/sources/text/read-text.ts";
import { isUnlikeDefault } from "../../../src/taxonomy/copy-of-default.ts";
import { createDescriber } from "../../../src/taxonomy/describe.ts";
import { readDescriptions } from "../../../src/taxonomy/read-descriptions.ts";
import { lineage } from "../../../src/taxonomy/tree.ts";
import { pickGrades } from "../../../src/taxonomy/weights.ts";
import type { Language } from "../locales/language.ts";
import type { Options } from "../options.ts";
import { downloadsOf } from "../site/downloads.ts";
import { allowedBy } from "../site/gate/allowed.ts";
import { dataTexts } from "../site/gate/data-files.ts";
import { findLeaks } from "../site/gate/find-leak.ts";
import { createDataFinder } from "../site/gate/named-data.ts";
import { checkPublicFolder, isPublicFile } from "../site/gate/public-folder.ts";
import { publish } from "../site/gate/publish.ts";
import { listSecrets } from "../site/gate/secrets.ts";
import { publishSyllabus } from "../site/gate/syllabus.ts";
import { memoise } from "../site/derive.ts";
import type { Site, SiteFile } from "../site/types.ts";
import { sourceFile, type Urls } from "../site/urls.ts";
import { createEquipper } from "./equip.ts";
import type { Inputs } from "./inputs.ts";
import { createRenderers } from "./statements.ts";

interface Setting {
  readonly options: Options;
  readonly inputs: Inputs;
  readonly language: Language;
  readonly urls: Urls;
  readonly warn: Warn;
}

/** Each call of the result reads the content folder and gives what may be published of it. */
export function createSiteLoader(setting: Setting): () => Promise<Site> {
  const { options, inputs, language, urls, warn } = setting;
  const live = openCatalogue(inputs.catalogue);
  let parser: PythonParser | undefined;

  function publicUrl(path: string): string | undefined {
    return isPublicFile(inputs.publicFolder, path) ? urls.publicFile(path) : undefined;
  }

  return async () => {
    const catalogue = await live.refresh();
    const { directory, tagSettings, warnings } = catalogue;
    warnings.forEach((warning) => warn(warning));
    for (const { problem, isPrerequisite } of catalogue.ruleFaults)
      if (!isPrerequisite) warn(problem);
    const { programs, documents, isWithheld, mask } = publish(catalogue, options, warn);
    const pages = [...programs, ...documents];
    checkPublicFolder(
      { publicFolder: inputs.publicFolder, directory },
      catalogue.programs,
      programs,
    );
    const { describe, ownGrades } = loadDescriptions(setting, mask, tagSettings);
    const syllabus = publishSyllabus(catalogue, { programs, mask }, warn);

    const files = new Map<string, SiteFile>();
    for (const [path, code] of programs.flatMap((program) => [...downloadsOf(program)])) {
      files.set(sourceFile(path), { type: "text/x-python; charset=utf-8", read: () => code });
    }

    const loaded = (parser ??= await loadInstalledParser());
    const highlightCode: Site["highlight"] = memoise((code) => highlight(loaded.parse(code)));
    const published = {
      directory,
      options,
      language,
      programs,
      documents,
      syllabus,
      isWithheld,
      publicUrl: memoise(publicUrl),
      highlight: highlightCode,
      warn,
    };
    const namedData = createDataFinder(catalogue, loaded);
    const renderers = createRenderers({ ...published, namedData }, urls, files);
    return {
      ...published,
      ...renderers,
      equip: await createEquipper({ ...published, urls, parser: loaded }, inputs, files),
      urls,
      parser: loaded,
      root: inputs.root,
      tagSettings,
      files,
      mask,
      describe,
      ownGrades,
      summary: summarise(catalogue, programs),
      doubts: findDoubts(catalogue, options).map(formatDoubt),
      findLeaks(output) {
        const collected = [...catalogue.programs, ...catalogue.documents];
        const secrets = listSecrets(collected, pages, {
          ownTexts: () => ownTexts(language, pages),
          wordsOf: (program) => renderers.statement(program).text,
          dataTexts: () => dataTexts(directory, pages.flatMap(renderers.dataFiles)),
          allowed: allowedBy(options.publish.allow),
        });
        return findLeaks(output, secrets);
      },
    };
  };
}

function loadDescriptions(
  { options, inputs: { descriptions: file }, language: { translation } }: Setting,
  mask: Site["mask"],
  { taxonomy }: Site["tagSettings"],
): Pick<Site, "describe" | "ownGrades"> {
  const hasOwn = options.descriptions !== undefined || existsSync(file);
  const own = hasOwn ? readDescriptions(file, mask(readText(file))) : undefined;
  const ownGrades = pickGrades(own, isUnlikeDefault(taxonomy));
  return { describe: memoise(createDescriber({ translation, own })), ownGrades };
}

/** What the site says by itself, and an exam may happen to say too. */
function ownTexts(language: Language, pages: readonly Program[]): string[] {
  const describe = createDescriber({ translation: language.translation });
  const taxa = new Set(pages.flatMap((page) => [...page.taxa.keys()]));
  const described = [...new Set([...taxa].flatMap(lineage))].map(describe);
  return [JSON.stringify([described, language])];
}
