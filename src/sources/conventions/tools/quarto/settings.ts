/** What `_quarto.yml`, its profiles, `_metadata.yml` and front matter say of a page. */
import { posix } from "node:path";
import { extensionOf } from "../../../../model/file-kinds.ts";
import { truthOf, valuesOf, type Settings } from "../../../formats/fields.ts";
import { includedBy } from "../../../formats/includes.ts";
import { isForTeachers } from "../../../lexicon/markers.ts";
import type { DocumentClaim, FileClaim } from "../../claims.ts";
import type { Context, Course } from "../../convention.ts";
import { isDraft } from "../../habits/drafts.ts";
import { claimLeftOut, matchesGlob, pathFrom } from "../../left-out.ts";

/** These formats show no code unless they are told to. */
const WITHOUT_CODE = /^(\w+-)?(revealjs|beamer|pptx|dashboard)$/;
const CHAPTERS = /^book\.(chapters|appendices)/;

const profileOf = ({ path }: Settings): string | undefined =>
  /(?:^|\/)_quarto-(.+)\.ya?ml$/.exec(path)?.[1];
const isProject = ({ path }: Settings): boolean => /(^|\/)_quarto\.ya?ml$/.test(path);
/** Any profile may be that of the students' site, unless it is named for teachers. */
const mayBeActive = (settings: Settings): boolean => !isForTeachers(profileOf(settings) ?? "");

/** The value that an option has for the cells that do not set it. The nearest to the page wins. */
export function defaultOf(option: string, context: Context): string | undefined {
  const { path, metadata, settings, parts } = context;
  const key = new RegExp(`^(format\\.[\\w-]+\\.)?(execute\\.|knitr\\.opts_chunk\\.)?${option}$`);
  const strictest = (values: readonly string[]): string | undefined =>
    values.find((it) => truthOf(it) !== true) ?? values[0];
  const formats = formatsOf([...settings, { path, fields: metadata }]);
  // What is set for a PDF says nothing of the web page that is made beside it.
  const isForPage = (name: string): boolean =>
    !formats.includes("html") || !/^format\.(?!html\.)/.test(name);
  const said = ({ fields }: Settings): string[] =>
    Object.entries(fields).flatMap(([name, it]) => (key.test(name) && isForPage(name) ? it : []));

  const setUp = new RegExp(String.raw`opts_chunk\$set\([^]*?\b${option}\s*=\s*([^,)]+)`);
  const profiles = settings.filter((it) => profileOf(it) !== undefined && mayBeActive(it));
  const layers = [
    parts.flatMap(({ language, text }) => (language === "r" && setUp.exec(text)?.[1]) || []),
    said({ path, fields: metadata }),
    ...settings
      .filter((it) => !isProject(it) && !profileOf(it))
      .reverse()
      .map(said),
    [...settings.filter(isProject), ...profiles].flatMap(said),
  ];
  const lacksCode = formats.length > 0 && formats.every((it) => WITHOUT_CODE.test(it));
  return (
    layers.map(strictest).find(Boolean) ?? (option === "echo" && lacksCode ? "false" : undefined)
  );
}

/** Those of the nearest file that names any. */
function formatsOf(settings: readonly Settings[]): string[] {
  const named = settings.map(({ fields }) => [
    ...(fields["format"] ?? []),
    ...Object.keys(fields).flatMap((key) => /^format\.([^.]+)$/.exec(key)?.[1] ?? []),
  ]);
  return named.findLast(({ length }) => length > 0) ?? [];
}

export function claimDraft({ path, settings }: Context): DocumentClaim[] {
  const isListed = (it: Settings): boolean =>
    valuesOf([it], /\.drafts$/).some((glob) => matchesGlob(glob, pathFrom(it, path)));
  const isHeld = settings.filter(mayBeActive).some((it) => isDraft(it.fields) || isListed(it));
  return isHeld ? [{ publication: "never" }] : [];
}

/** The pages that a project does not render. */
export function claimUnrendered(course: Course): FileClaim[] {
  const included = includedNames(course);
  return course.settings.filter(isProject).flatMap((project) => {
    const folder = posix.dirname(project.path);
    const own = course.settings.filter(
      (it) => posix.dirname(it.path) === folder && mayBeActive(it),
    );
    const targets = valuesOf(own, /^project\.render$/);
    const listed = [...targets.filter((it) => !it.startsWith("!")), ...valuesOf(own, CHAPTERS)];
    return claimLeftOut(course, project, (path) => {
      const against = targets.find((it) => /^!/.test(it) && matchesGlob(it.slice(1), path, true));
      if (against) return `${project.path} has "${against}"`;
      if (included.has(posix.basename(path))) return undefined;
      if (/(^|\/)_/.test(path)) return "Quarto renders no file or folder that starts with _";
      // A notebook that is no page may still be there to be downloaded.
      const isUnlisted = listed.length > 0 && !listed.some((it) => matchesGlob(it, path, true));
      const why = `${project.path} lists the pages to render, and not this one`;
      return isUnlisted && extensionOf(path) === ".qmd" ? why : undefined;
    });
  });
}

/** The names of the files that are part of another page, outside any box with a condition. */
function includedNames(course: Course): Set<string> {
  const pages = course.settings.length > 0 ? course.paths.filter((it) => /\.qmd$/i.test(it)) : [];
  const lines = pages.flatMap((page) => {
    const conditions: boolean[] = [];
    return (course.read(page) ?? "").split("\n").filter((line) => {
      if (/^\s*:{3,}\s*$/.test(line)) conditions.pop();
      else if (/^\s*:{3,}/.test(line)) conditions.push(/content-|hidden|notes/.test(line));
      return !conditions.includes(true);
    });
  });
  return new Set(lines.flatMap((line) => includedBy(line)?.split("/").slice(-1) ?? []));
}
