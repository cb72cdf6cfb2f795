/** The files of a repository that are no exercises, whatever stands around them. */
import { posix } from "node:path";
import { kindOf } from "../../model/file-kinds.ts";
import type { PassedOver, Reason, TextFile } from "../types.ts";
import { stemOf } from "./names.ts";

const REPOSITORY_PAGE =
  /^(licen[cs]e([._-](code|text|content|docs?|mit|cc.*))?|copying|contributing|code[_-]of[_-]conduct|changelog|contributors|maintainers|(pull_request|issue)_template)(\.[a-z]{2})?$/i;
/** In lower case, these may well name an exercise. */
const SHOUTED_PAGE =
  /^(LICEN[CS]E[._-].*|AGENTS|AUTHORS|CHANGES|CITATION|CONDUCT|NOTICE|SECURITY|SUPPORT)$/;

const TOOL_FILE =
  /^(conf|conftest|noxfile|fabfile|versioneer|manage|wsgi|asgi|\w*(jupyter|nbgrader|ipython|gunicorn)\w*_config)$/i;
const TOOL_LIBRARY =
  /^(?:import|from)[ \t]+(setuptools|distutils|sphinx\w*|docutils|mkdocs\w*|nbformat|nbconvert|nbclient|nbgrader|jupytext|jupyter_\w+|notebook\.\w+|traitlets|nox|invoke)\b/m;
const TOOL_SETTINGS = /^(def define_env\(|c = get_config\(\)|html_theme *=)/m;

/** Where site generators keep their parts. */
const TOOL_FOLDER =
  /^(_(static|includes|layouts|templates|extensions|plugins|ext|sass|scripts)|figs?|vendor|third[_-]party|autograder|tmc)$/;
const OUTPUT_FOLDER = /^(_(build|site|book|freeze|sources|downloads)|jupyter_execute)$/;
/** What nbgrader makes of the students' own work. */
const STUDENT_WORK = /^(submitted|autograded)$/;

const SITE_PARTS = [
  "sitemap.xml",
  "searchindex.js",
  "objects.inv",
  "search",
  "site_libs",
  "search.json",
];
const SITE_SOURCES = /^(index\.(md|qmd|rst|ipynb)|_quarto\.yml|_config\.yml|mkdocs\.yml|conf\.py)$/;

/** Tells which folder above a file is not read, if any. The verdict on one folder is one object. */
export function createFolderJudge(
  paths: readonly string[],
): (path: string) => PassedOver | undefined {
  const contents = new Map<string, Set<string>>();
  for (const path of paths) {
    for (let at = path; at !== "."; at = posix.dirname(at)) {
      const folder = posix.dirname(at);
      contents.set(folder, (contents.get(folder) ?? new Set<string>()).add(posix.basename(at)));
    }
  }
  const namesIn = (folder: string): string[] => [...(contents.get(folder) ?? [])];
  const verdicts = [...contents.keys()].sort().flatMap((folder) => {
    const reason =
      folder !== "." &&
      reasonOfFolder(posix.basename(folder), namesIn(folder), contents.get(posix.dirname(folder)));
    return reason ? { path: `${folder}/`, reason } : [];
  });
  return (path) => verdicts.find((verdict) => path.startsWith(verdict.path));
}

function reasonOfFolder(
  name: string,
  names: readonly string[],
  beside?: ReadonlySet<string>,
): Reason | undefined {
  const isSite = names.includes("index.html") && SITE_PARTS.some((part) => names.includes(part));
  if (OUTPUT_FOLDER.test(name) || (isSite && !names.some((it) => SITE_SOURCES.test(it))))
    return "generated";
  if (STUDENT_WORK.test(name) || (/^(feedback|downloaded)$/.test(name) && beside?.has("source")))
    return "submission";
  if (name === "release" && beside?.has("source")) return "generated";
  return TOOL_FOLDER.test(name) ? "tooling" : undefined;
}

export function reasonOfFile({ path, text }: TextFile): Reason | undefined {
  const kind = kindOf(path);
  if (kind === "markdown")
    return [REPOSITORY_PAGE, SHOUTED_PAGE].some((it) => it.test(stemOf(path)))
      ? "repository"
      : undefined;
  if (kind !== "python") return undefined;
  return TOOL_FILE.test(stemOf(path)) || TOOL_LIBRARY.test(text) || TOOL_SETTINGS.test(text)
    ? "tooling"
    : undefined;
}
