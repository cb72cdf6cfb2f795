import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { defaultCacheFolder } from "../../src/catalogue/cache/store.ts";
import { HerbariumError } from "../../src/model/problem.ts";
import { locatePackages } from "../../src/practice/packages/source.ts";
import { readAddress, type Address } from "./address.ts";
import { findSettingsFile, refuseUnreadSettings } from "./find-settings.ts";
import { contains } from "../../src/sources/text/contains.ts";
import { fileError } from "../../src/sources/text/file-error.ts";
import { readText } from "../../src/sources/text/read-text.ts";
import { LOCALES } from "../../integrations/herbarium/locales/names.ts";
import type { HerbariumOptions } from "../../integrations/herbarium/options.ts";
import { readSettingsFile, type Choices } from "./settings-file.ts";

/** All that a site without an Astro project is made from. Paths are absolute. */
export interface Settings extends Address {
  /** The `herbarium.yaml` that was read. */
  readonly file: string | undefined;
  readonly out: string;
  /** A folder to publish as it is. */
  readonly public: string | undefined;
  readonly options: HerbariumOptions & { readonly content: string };
}

/** Flags prevail over the file, except that they only ever add to what it holds back. */
export function resolveSettings(flags: Choices, namedFile: string | undefined): Settings {
  const file = namedFile ?? findSettingsFile(flags.content ?? ".", ".");
  const root = resolve(file === undefined ? "." : dirname(file));
  const stored = file === undefined ? {} : locate(readSettingsFile(file), root);
  const given = locate(flags, ".");
  const { out, site, base, public: copied, content, ...options } = { ...stored, ...given };
  if (content === undefined) {
    const hint = "Name one, as in `herbarium build exercises`, or run `herbarium init`.";
    throw new HerbariumError({ message: "no folder of programs was given", hint });
  }
  checkFolders(content, copied);
  refuseUnreadSettings(content, { file, isNamed: namedFile !== undefined });
  // The integration would look for a missing sheet in packages, and blame the workspace.
  for (const sheet of options.customCss ?? []) readText(sheet);

  const heldBack = (level: "never" | "statement"): string[] =>
    [stored, given].flatMap(({ publish }) => publish?.[level] ?? []);
  return {
    ...readAddress(site, base),
    file: file && resolve(file),
    out: out ?? resolve(root, "dist"),
    public: copied,
    options: {
      // Astro's own cache goes with the workspace.
      cache: defaultCacheFolder(),
      ...options,
      content,
      publish: { never: heldBack("never"), statement: heldBack("statement") },
    },
  };
}

/** Makes paths absolute, and drops what is not chosen. */
function locate(choices: Choices, root: string): Choices {
  const at = (path: string): string => resolve(root, path);
  const { content, out, taxonomy, descriptions, features, customCss, cache, pipelines } = choices;
  const { locale } = choices;
  const files = Object.entries(pipelines ?? {}).map(
    ([title, pipeline]) => [title, typeof pipeline === "string" ? at(pipeline) : pipeline] as const,
  );
  const located: Choices = {
    ...choices,
    content: content && at(content),
    out: out && at(out),
    locale: locale && (LOCALES.includes(locale) ? locale : at(locale)),
    public: choices.public && at(choices.public),
    taxonomy: taxonomy && at(taxonomy),
    descriptions: descriptions && at(descriptions),
    features: features?.map(at),
    customCss: customCss?.map(at),
    cache: cache && at(cache),
    packages: locatePackages(choices.packages, root),
    pipelines: pipelines && Object.fromEntries(files),
  };
  // An empty base is the root. Any other empty text is a variable that a script left unset.
  const isChosen = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && (value !== "" || name === "base");
  return Object.fromEntries(Object.entries(located).filter(isChosen));
}

function checkFolders(content: string, copied: string | undefined): void {
  checkFolder(content);
  if (copied === undefined) return;
  checkFolder(copied);
  if (!contains(copied, content)) return;
  throw new HerbariumError({
    file: copied,
    message: "the public folder holds the programs, so none of them could be held back",
    hint: "Put the files to publish as they are in a folder of their own.",
  });
}

function checkFolder(path: string): void {
  try {
    if (statSync(path).isDirectory()) return;
  } catch (error) {
    throw fileError(path, error);
  }
  throw new HerbariumError({ file: path, message: "this is not a folder", hint: "Name a folder." });
}
