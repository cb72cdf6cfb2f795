import { valuesOf } from "../../formats/fields.ts";
import type { FileClaim } from "../claims.ts";
import type { Convention, Course } from "../convention.ts";
import { claimLeftOut, matchesGlob } from "../left-out.ts";

export const convention: Convention = {
  name: "MkDocs",
  projectFiles: ["mkdocs.yml"],
  builtFiles: ["search"],
  scripts: { libraries: /^mkdocs/, text: /^def define_env\(/m },
  settings: { files: /^mkdocs\.ya?ml$/, keys: /^((exclude|draft)_docs|docs_dir)$/ },
  claimFiles,
};

/** Its patterns are those of Git: one a line, and the last that matches wins. */
function claimFiles(course: Course): FileClaim[] {
  return course.settings.flatMap((settings) => {
    const docs = `${(settings.fields["docs_dir"]?.at(-1) ?? "docs").replace(/^\.\/|\/$/g, "")}/`;
    const patterns = valuesOf([settings], /_docs$/)
      .flatMap((text) => text.split("\n"))
      .map((line) => line.replace(/(^|\s)#.*/, "").trim())
      .filter(Boolean);
    return claimLeftOut(course, settings, (path) => {
      const last = patterns.findLast((pattern) =>
        matchesGlob(pattern.replace(/^!/, ""), path.slice(docs.length), true),
      );
      const isLeftOut = path.startsWith(docs) && last !== undefined && !last.startsWith("!");
      return isLeftOut ? `${settings.path} leaves out "${last}"` : undefined;
    });
  });
}
