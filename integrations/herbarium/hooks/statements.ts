import { posix } from "node:path";
import type { Program } from "../../../src/catalogue/types.ts";
import { renderStatement } from "../../../src/sources/render-statement.ts";
import { highlightedCode } from "../ui/listing/lines.ts";
import { findImage } from "../site/gate/images.ts";
import { isMasked } from "../site/gate/mask.ts";
import { memoise } from "../site/derive.ts";
import type { Site, SiteFile } from "../site/types.ts";
import type { Urls } from "../site/urls.ts";

type Published = Pick<Site, "directory" | "programs" | "isWithheld" | "highlight" | "warn">;

const EXERCISE = /\.(py|md|ipynb)$/i;

/** Rendering a statement adds its images to `files`, so that no other image is ever emitted. */
export function createStatementRenderer(
  { directory, programs, isWithheld, highlight, warn }: Published,
  urls: Urls,
  files: Map<string, SiteFile>,
): Site["statement"] {
  const targets = linkTargets(programs);

  function imageUrl(path: string): string | undefined {
    const image = findImage(directory, path);
    if (image) files.set(image.path, image.file);
    return image && urls.file(image.path);
  }

  return memoise((program: Program) => {
    const locate = (target: string): string => posix.join(posix.dirname(program.path), target);
    const complain = (message: string): void => {
      const hint = "Give a path from the program's own folder, within the content folder.";
      warn({ file: program.path, message, hint });
    };

    return renderStatement(program.statement, {
      isDocstring: program.kind === "python",
      highlight: (code) => highlightedCode(code, highlight(code)),
      image(target) {
        const url = imageUrl(locate(target));
        if (!url) complain(`the statement shows "${target}", which is no image of the collection`);
        return url;
      },
      link(target) {
        const path = locate(target);
        const linked = targets.get(path) ?? targets.get(path.normalize());
        if (linked !== undefined) return urls.program(linked);
        if (EXERCISE.test(path) && !isWithheld(path) && !isMasked(path)) {
          complain(`the statement links to "${target}", which is no program of the collection`);
        }
        return imageUrl(path);
      },
    });
  });
}

/** A link may name a program in either Unicode form, or the Markdown file beside it. */
function linkTargets(programs: readonly Program[]): Map<string, string> {
  const targets = new Map<string, string>();
  for (const { path } of programs) {
    targets.set(path.replace(EXERCISE, ".md").normalize(), path).set(path.normalize(), path);
  }
  for (const { path } of programs) targets.set(path, path);
  return targets;
}
