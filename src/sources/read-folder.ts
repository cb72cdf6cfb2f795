import { kindOf } from "../model/file-kinds.ts";
import { isPipelineFile } from "../model/pipeline-file.ts";
import { HerbariumError, type Problem, type Warn } from "../model/problem.ts";
import type { FileClaim } from "./conventions/claims.ts";
import type { Course, CourseFile } from "./conventions/convention.ts";
import { createSiteFinder, isUnlistedName } from "./conventions/index.ts";
import { readToolSettings, withSettings } from "./conventions/tool-settings.ts";
import { resolveFiles } from "./exercises/resolve.ts";
import { onePerFile } from "./exercises/one-per-file.ts";
import { contentsOf, isDotted, nameKey, type TextFile } from "./text/files.ts";
import { selectFiles, type FolderOptions, type Guards } from "./exercises/selection.ts";
import type { Arrangement } from "./exercises/types.ts";
import { MAX_PROGRAMS } from "./text/limits.ts";
import { withNamesakes } from "./exercises/namesakes.ts";
import { surveyUnread, type UnreadKind } from "./exercises/unread.ts";
import { peek, readSourceFile } from "./read-source.ts";
import { listFiles } from "./text/walk.ts";

export interface Folder extends Arrangement {
  /** The paths of all its Python files, which can be imported even if they are no exercises. */
  readonly modules: readonly string[];
  readonly unread: readonly UnreadKind[];
}

/** Reads the sources of a folder. A file that cannot be read is reported and left out. */
export async function readFolder(options: FolderOptions, guards: Guards): Promise<Folder> {
  const { directory, layout = "files", locale = "en", isWithheld = () => false } = options;
  const all = listFiles(directory, guards.warn, layout === "files" ? undefined : isUnlistedName);
  const modules = all.filter((path) => kindOf(path) === "python");
  const course = await openCourse(directory, all, locale, guards.warn);
  const selection = await selectFiles(course, options, guards);
  const { paths, passedOver } = selection;
  if (paths.length > MAX_PROGRAMS) throw tooMany(directory, paths.length);

  // A Markdown file comes with the file of its name, even if the filters leave it out.
  const [chosen, names] = [new Set(paths), new Set(paths.map(nameKey))];
  const extras = all.filter(
    (path) => kindOf(path) === "markdown" && !chosen.has(path) && names.has(nameKey(path)),
  );
  const claimsOn = (path: string): readonly FileClaim[] =>
    chosen.has(path)
      ? selection.claimsOn(path)
      : [
          {
            path,
            role: "statement",
            evidence: "name",
            why: "it has the name of a chosen file",
          },
        ];
  const { unreadable, doubts, ...read } = readAll(directory, [...paths, ...extras], guards.warn);
  const files = read.files.map((file) => withSettings(file, course.settings));
  const pipelines = files.filter(({ path, text }) => isPipelineFile(path, text));
  const others = files.filter((file) => !pipelines.includes(file));
  const [isInSite, isDeclared] = [createSiteFinder(course), layout === "declared"];
  const arranged =
    layout !== "files"
      ? await resolveFiles(others, {
          ...selection,
          ...guards,
          claimsOn,
          isWithheld,
          locale,
          isInSite,
          isDeclared,
        })
      : onePerFile(others, { modules, claimsOn, isChosen: (path) => chosen.has(path) });

  // A Markdown file that cannot be read may have said not to publish the file of its name.
  const doubtful = new Set(unreadable.filter((path) => kindOf(path) === "markdown").map(nameKey));
  const byPath = new Map(files.map((file) => [file.path, file]));
  const pageAt = (path: string): CourseFile =>
    byPath.get(path) ?? withSettings({ path, text: peek(directory, path) ?? "" }, course.settings);
  const sources = withNamesakes(arranged.sources, all, pageAt).filter(
    ({ path }) => !doubtful.has(nameKey(path)),
  );
  for (const { path } of sources.flatMap((source) => [source, ...source.members]))
    doubts.get(path)?.forEach((doubt) => guards.warn(doubt));
  return {
    sources,
    modules,
    unread: surveyUnread(
      selection.unread.filter(
        (path) => !isDotted(path) && !extras.includes(path) && !isOwnFile(path),
      ),
      (path) => peek(directory, path),
    ),
    passedOver: [
      ...passedOver,
      ...arranged.passedOver,
      ...pipelines.map(({ path }) => ({ path, reason: "pipeline" as const })),
      ...paths
        .filter((path) => unreadable.includes(path) || doubtful.has(nameKey(path)))
        .map((path) => ({ path, reason: "unreadable" as const })),
    ],
  };
}

async function openCourse(
  directory: string,
  paths: readonly string[],
  locale: string,
  warn: Warn,
): Promise<Course> {
  const known = new Set(paths);
  const texts = new Map<string, string | undefined>();
  function read(path: string): string | undefined {
    if (known.has(path) && !texts.has(path))
      texts.set(path, readAll(directory, [path], warn).files[0]?.text);
    return texts.get(path);
  }
  const settings = await readToolSettings(directory, paths, warn);
  return { paths, contents: contentsOf(paths), locale, read, settings, warn };
}

const isOwnFile = (path: string): boolean =>
  /^(herbarium|syllabus|descriptions)\.ya?ml$/.test(path);

interface Reading {
  readonly files: TextFile[];
  readonly unreadable: string[];
  /** About encodings, by path. They matter only if their file is used. */
  readonly doubts: Map<string, Problem[]>;
}

function readAll(directory: string, paths: readonly string[], warn: Warn): Reading {
  const reading: Reading = { files: [], unreadable: [], doubts: new Map() };
  for (const path of paths) {
    try {
      reading.files.push(
        readSourceFile(directory, path, (doubt) => reading.doubts.set(path, [doubt])),
      );
    } catch (error) {
      if (!(error instanceof HerbariumError)) throw error;
      warn(error.problem);
      reading.unreadable.push(path);
    }
  }
  return reading;
}

function tooMany(directory: string, count: number): HerbariumError {
  const message = `${count} files are over the limit of ${MAX_PROGRAMS}`;
  return new HerbariumError({ file: directory, message, hint: "Choose a subfolder, or a glob." });
}
