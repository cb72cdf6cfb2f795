/** Where the links and the images of a statement lead. */
import { existsSync, realpathSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import type { Program } from "../../../src/catalogue/types.ts";
import { kindOf, splitSection, withoutExtension } from "../../../src/model/file-kinds.ts";
import { readingsOf } from "../../../src/sources/formats/includes.ts";
import type { TargetResolver } from "../../../src/sources/statement/targets.ts";
import { memoise } from "../site/derive.ts";
import type { Asset } from "../site/gate/assets.ts";
import { findDataFile, isDataFile } from "../site/gate/data-files.ts";
import { findImage } from "../site/gate/images.ts";
import { isMasked } from "../site/gate/mask.ts";
import type { NamedData } from "../site/gate/named-data.ts";
import type { DataFile, Site, SiteFile } from "../site/types.ts";
import type { Urls } from "../site/urls.ts";

export type Published = Pick<
  Site,
  "directory" | "options" | "programs" | "documents" | "isWithheld" | "publicUrl" | "warn"
> & { readonly namedData: (program: Program) => readonly NamedData[] };

export interface Targets extends TargetResolver {
  /** Those that count as linked, and those that the links resolved so far lead to. */
  readonly dataFiles: ReadonlyMap<string, DataFile>;
}

/** Resolving a target adds its file to `files`, so that no other image or data is ever emitted. */
export function createTargets(
  published: Published,
  urls: Urls,
  files: Map<string, SiteFile>,
): (program: Program) => Targets {
  const { directory, options, programs, documents, isWithheld, warn } = published;
  const pages = pagesByPath([...programs, ...documents]);

  const imageAt = memoise((path: string) => findImage(directory, path));
  const dataFileAt = memoise((path: string) => findDataFile(directory, path));

  function emit(found: Asset | undefined): string | undefined {
    if (found) files.set(found.path, found.file);
    return found && urls.file(found.path);
  }

  function dataUrl(path: string): string | undefined {
    const found = dataFileAt(path);
    const names = found
      ? [path, relative(realpathSync(directory), found.real).replaceAll(sep, "/")]
      : [];
    return names.some(isWithheld) ? undefined : emit(found);
  }

  return (program) => {
    const file = program.statementPath;
    const dataFiles = new Map<string, DataFile>();
    for (const { source, path } of options.dataFiles ? published.namedData(program) : []) {
      const url = isMasked(source) ? undefined : dataUrl(source);
      if (url) dataFiles.set(path, { path, url, ...(source !== path && { source }) });
    }
    const locate = (target: string): string =>
      readingsOf(file, target).find((it) => pages.has(it) || existsSync(join(directory, it))) ??
      posix.join(posix.dirname(file), target);
    const complain = (message: string): void => {
      warn({
        file,
        message,
        hint: "Give a path from the file's own folder, within the content folder.",
      });
    };

    return {
      dataFiles,
      publicFile: published.publicUrl,
      image(target) {
        const url = emit(imageAt(locate(target)));
        if (!url) complain(`the statement shows "${target}", which is no image of the collection`);
        return url;
      },
      link(target) {
        const path = locate(target);
        const page = pages.get(path) ?? pages.get(path.normalize());
        if (page !== undefined) return urls.program(page);
        if ((isDataFile(path) && !options.dataFiles) || isWithheld(path) || isMasked(path))
          return undefined;
        if (kindOf(path) && !existsSync(join(directory, path))) {
          complain(`the statement links to "${target}", which is no program of the collection`);
        }
        const url = isDataFile(path) ? dataUrl(path) : undefined;
        if (url) dataFiles.set(path, { path, url });
        return url ?? emit(imageAt(path));
      },
    };
  };
}

/** A link may name an exercise by any of its files, in either Unicode form, or as a built page. */
function pagesByPath(programs: readonly Program[]): Map<string, string> {
  const pages = new Map<string, string>();
  for (const { path, statementPath, aliases } of programs) {
    if (splitSection(path).section !== undefined) continue;
    const page = `${withoutExtension(path)}.html`;
    for (const name of [page, statementPath, ...aliases, path]) pages.set(name.normalize(), path);
  }
  for (const { path } of programs) pages.set(path, path);
  return pages;
}
