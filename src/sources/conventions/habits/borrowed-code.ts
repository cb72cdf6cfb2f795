/** Folders whose code is not the course's own: a library that was copied in, or a build's copy. */
import { posix } from "node:path";
import { kindOf } from "../../../model/file-kinds.ts";
import type { FileClaim } from "../claims.ts";
import type { Convention, Course } from "../convention.ts";

const LIBRARY_FILE = /^(licen[cs]e|copying)\b/i;
const INSTALLED = /\.(dist|egg)-info$/;
const BUILD_FOLDER = /^_?(build|dist|out|output|public)$/;

export const convention: Convention = {
  name: "borrowed code",
  claimFiles: (course) =>
    [...course.contents.keys()].flatMap((folder) =>
      folder === "." ? [] : (asLibrary(folder, course) ?? asBuild(folder, course) ?? []),
    ),
};

function asLibrary(folder: string, { contents }: Course): FileClaim | undefined {
  const names = [...(contents.get(folder) ?? [])];
  if (!names.includes("__init__.py")) return undefined;
  const start = `${posix.basename(folder).toLowerCase()}-`;
  const sign =
    names.find((name) => LIBRARY_FILE.test(name)) ??
    [...(contents.get(posix.dirname(folder)) ?? [])].find(
      (name) => INSTALLED.test(name) && name.toLowerCase().startsWith(start),
    );
  const why = `it is a package that comes with ${sign}, as a library does`;
  return sign ? { path: `${folder}/`, passedOver: "tooling", evidence: "content", why } : undefined;
}

/** `output` may also be a chapter. */
function asBuild(folder: string, { paths }: Course): FileClaim | undefined {
  if (!BUILD_FOLDER.test(posix.basename(folder))) return undefined;
  const sources = paths.filter(kindOf);
  const inside = sources.filter((path) => path.startsWith(`${folder}/`));
  const elsewhere = new Set(
    sources.filter((path) => !path.startsWith(`${folder}/`)).map((path) => posix.basename(path)),
  );
  const repeated = inside.filter((path) => elsewhere.has(posix.basename(path)));
  const isChapter = /output$/.test(folder) && repeated.length < inside.length;
  if (isChapter || repeated.length * 2 < inside.length || inside.length < 2) return undefined;
  const why = "it is named like a build, and repeats files that lie elsewhere";
  return { path: `${folder}/`, passedOver: "generated", evidence: "content", why };
}
