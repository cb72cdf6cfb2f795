import type { Catalogue, Program } from "../../../../src/catalogue/types.ts";
import { splitSection } from "../../../../src/model/file-kinds.ts";
import type { Warn } from "../../../../src/model/problem.ts";
import type { Options } from "../../options.ts";
import type { Site } from "../types.ts";
import { allowedBy, howToAllow } from "./allowed.ts";
import { isDataFile } from "./data-files.ts";
import { createDataCheck } from "./dependants.ts";
import { editText } from "./edit-text.ts";
import { findHeldBack } from "./levels.ts";
import { createFileMask } from "./mask.ts";
import { createImportMask } from "./mask-imports.ts";
import { anyPattern } from "./patterns.ts";
import { statementOf } from "./without-code.ts";
import { withoutHidden } from "./without-hidden.ts";
import { withoutRepeats, withoutServants } from "./without-repeats.ts";

/** The one gate between the content folder and the site. Nothing after it sees what it holds back. */
export function publish(
  { directory, programs, documents }: Pick<Catalogue, "directory" | "programs" | "documents">,
  options: Pick<Options, "publish" | "publishSolutions">,
  warn: Warn,
): Pick<Site, "programs" | "documents" | "isWithheld" | "mask"> {
  const { publishSolutions } = options;
  const all = [...programs, ...documents];
  const { never: withheld, statement } = findHeldBack(directory, all, options, warn);
  const review = { allowed: allowedBy(options.publish.allow), warn };
  // A script has a statement in other files, but all of a hidden document is hidden.
  for (const { path, isScript, hidden } of publishSolutions ? [] : all) {
    if (!isScript && hidden) withheld.add(path);
  }
  const isPublished = (path: string): boolean => !withheld.has(path);
  const filesOf = (paths: Iterable<string>): string[] =>
    [...paths].map((it) => splitSection(it).file);
  const isNamedNever = anyPattern(options.publish.never);
  const published = filesOf(
    all
      .flatMap((it) => [it, ...it.files])
      .map(({ path }) => path)
      .filter(isPublished),
  );
  const mask = createFileMask(filesOf(withheld), published);
  const maskImports = createImportMask(new Set(filesOf(withheld)), published);

  function letThrough(original: Program): Program {
    const files = original.files.filter(({ path }) => isPublished(path) && !statement.has(path));
    const hidden = new Set(original.files.filter((it) => it.hidden).map(({ path }) => path));
    const visible = withoutHidden({ ...original, files }, publishSolutions);
    const said = statement.has(original.path) ? statementOf(visible, original, review) : visible;
    const shown = withoutServants(withoutRepeats(said, original, review), original, review);
    return {
      ...(withheld.size > 0 ? editText(maskImports(shown), mask) : shown),
      aliases: original.aliases.filter((path) => isPublished(path) && !hidden.has(path)),
      imports: original.imports.filter(isPublished),
      importations: original.importations.filter(isPublished),
    };
  }

  const through = (some: readonly Program[]): Program[] =>
    some.filter(({ path }) => isPublished(path)).map(letThrough);
  const shown = { programs: through(programs), documents: through(documents) };
  const whyDataIsHeld = createDataCheck(all, [...shown.programs, ...shown.documents]);

  function isWithheld(path: string): boolean {
    if (withheld.has(path) || !isDataFile(path)) return withheld.has(path);
    if (isNamedNever(path)) return true;
    const why = review.allowed.file(path) ? undefined : whyDataIsHeld(path);
    if (why)
      warn({ file: path, message: `this file is held back, as ${why}`, hint: howToAllow(path) });
    return why !== undefined;
  }

  return { ...shown, isWithheld, mask };
}
