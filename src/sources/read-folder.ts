import { posix } from "node:path";
import { kindOf } from "../model/file-kinds.ts";
import { groupBy } from "../model/group-by.ts";
import { isPipelineFile } from "../model/pipeline-file.ts";
import { HerbariumError, type Problem, type Warn } from "../model/problem.ts";
import { findFrontMatter } from "./front-matter-block.ts";
import { arrange } from "./layout/auto.ts";
import { arrangeFiles } from "./layout/files.ts";
import { nameKey, stemOf } from "./layout/names.ts";
import { selectFiles, type FolderOptions, type Guards } from "./layout/selection.ts";
import type { Arrangement } from "./layout/types.ts";
import { MAX_PROGRAMS } from "./limits.ts";
import { readSourceFile } from "./read-source.ts";
import type { Source, TextFile } from "./types.ts";
import { listFiles } from "./walk.ts";

export interface Folder extends Arrangement {
  /** The paths of all its Python files, which can be imported even if they are no exercises. */
  readonly modules: readonly string[];
}

/** Reads the sources of a folder. A file that cannot be read is reported and left out. */
export async function readFolder(options: FolderOptions, guards: Guards): Promise<Folder> {
  const { directory, layout, isWithheld = () => false } = options;
  const all = listFiles(directory, guards.warn).filter(
    (path) => layout === "auto" || !/(^|\/)\./.test(path),
  );
  const modules = all.filter((path) => kindOf(path) === "python");
  const { paths, roles, isNamed, passedOver } = await selectFiles(all, options, guards);
  if (paths.length > MAX_PROGRAMS) throw tooMany(directory, paths.length);

  // A Markdown file comes with the file of its name, even if the filters leave it out.
  const [chosen, names] = [new Set(paths), new Set(paths.map(nameKey))];
  const extras = all.filter(
    (path) => kindOf(path) === "markdown" && !chosen.has(path) && names.has(nameKey(path)),
  );
  for (const path of extras) roles.set(path, "statement");
  const { files, unreadable, doubts } = readAll(directory, [...paths, ...extras], guards.warn);
  const pipelines = files.filter(({ path, text }) => isPipelineFile(path, text));
  const others = files.filter((file) => !pipelines.includes(file));
  const arranged =
    layout === "auto"
      ? arrange(others, { roleOf: (path) => roles.get(path), isNamed, isWithheld })
      : arrangeFiles(others, modules, (path) => chosen.has(path));

  // A Markdown file that cannot be read may have said not to publish the file of its name.
  const doubtful = new Set(unreadable.filter((path) => kindOf(path) === "markdown").map(nameKey));
  const sources = arranged.sources
    .filter(({ path }) => !doubtful.has(nameKey(path)))
    .map(createNamesakeFinder(files));
  for (const { path } of sources.flatMap((source) => [source, ...source.members]))
    doubts.get(path)?.forEach((doubt) => guards.warn(doubt));
  return {
    sources,
    modules,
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

/** Gives a source the Markdown files of its name, and the front matter of the READMEs above it. */
function createNamesakeFinder(files: readonly TextFile[]): (source: Source) => Source {
  const pages = files.filter(({ path }) => kindOf(path) === "markdown");
  const byName = groupBy(pages, ({ path }) => nameKey(path));
  const readmes = pages.flatMap(({ path, text }) => {
    const block = /^readme$/i.test(stemOf(path)) ? findFrontMatter(text) : undefined;
    return block && /pub/i.test(block.yaml) ? { path, text: text.slice(0, block.end) } : [];
  });
  return (source) => {
    const own = new Set(
      [source, ...source.members.filter(({ role }) => role === "statement")].map(
        ({ path }) => path,
      ),
    );
    const above = readmes.filter(({ path }) => source.path.startsWith(`${posix.dirname(path)}/`));
    const namesakes = [...(byName.get(nameKey(source.path)) ?? []), ...above].filter(
      ({ path }) => !own.has(path),
    );
    return namesakes.length > 0 ? { ...source, namesakes } : source;
  };
}

function tooMany(directory: string, count: number): HerbariumError {
  const message = `${count} files are over the limit of ${MAX_PROGRAMS}`;
  return new HerbariumError({ file: directory, message, hint: "Choose a subfolder, or a glob." });
}
