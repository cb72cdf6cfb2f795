import { posix } from "node:path";
import { kindOf } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import { messageOf } from "../../../model/problem.ts";
import { fieldsOf, type Fields } from "../../formats/fields.ts";
import { foldersOf, parentOf, stemOf } from "../../text/files.ts";
import type { FileClaim, Role } from "../claims.ts";
import type { Convention, Course } from "../convention.ts";

const MAINTAINERS = ".meta";
const MANIFEST = /(^|\/)\.meta\/config\.json$/;
const STATEMENT = /^\.docs\/(introduction|instructions(\.append)?|hints)\.md$/;

export const convention: Convention = {
  name: "Exercism",
  dottedNames: [".docs", MAINTAINERS],
  claimFiles(course) {
    const folders = new Set(
      course.paths.filter((it) => MANIFEST.test(it)).map((it) => posix.join(it, "../..")),
    );
    const folderOf = (path: string): string | undefined =>
      path === "." ? undefined : [posix.dirname(path)].map(nearest)[0];
    const nearest = (path: string): string | undefined =>
      folders.has(path) ? path : folderOf(path);
    const declared = [...groupBy(folders.size > 0 ? course.paths : [], folderOf)].flatMap(
      ([folder, paths]) => (folder === undefined ? [] : claimExercise(course, folder, paths)),
    );
    const kept = course.paths.filter((path) => foldersOf(path).includes(MAINTAINERS));
    return [...declared, ...kept.map(claimKept)];
  },
};

function claimKept(path: string): FileClaim {
  const isNamed = ["example", "exemplar"].includes(stemOf(path));
  const isExample = isNamed && parentOf(path) === MAINTAINERS && kindOf(path) === "python";
  const why = "Exercism keeps its solutions in .meta";
  return {
    path,
    role: isExample ? "solution" : undefined,
    hidden: "solution",
    evidence: "tool",
    why,
  };
}

/** In its manifest, the `solution` is the file that students fill in, and the `example` solves it. */
function claimExercise(course: Course, folder: string, paths: readonly string[]): FileClaim[] {
  const manifest = posix.join(folder, MAINTAINERS, "config.json");
  const fields = readManifest(course, manifest);
  const listed = (...keys: readonly string[]): string[] =>
    keys
      .flatMap((key) => fields[`files.${key}`] ?? [])
      .map((name) => posix.join(folder, name.replaceAll("\\", "/")))
      .filter((path) => paths.includes(path) && kindOf(path) === "python");
  const examples = listed("example", "exemplar");
  const [main] = examples;
  if (main === undefined) return [];

  function roleOf(path: string): Role | undefined {
    if (STATEMENT.test(posix.relative(folder, path))) return "statement";
    if (path === listed("solution")[0]) return "starter";
    if (listed("test").includes(path)) return "test";
    return kindOf(path) === "python" ? "support" : undefined;
  }

  const grounds = { evidence: "tool", why: `${manifest} says so` } as const;
  return paths.flatMap((path): FileClaim | [] => {
    const hidden = examples.includes(path) ? "solution" : undefined;
    if (path === main) return { path, role: "solution", folder, hidden, ...grounds };
    const role = roleOf(path);
    if (role) return { path, role, belongsWith: main, hidden, ...grounds };
    const why = `it lies in the folder of ${main}, and is no part of its statement`;
    return kindOf(path) ? { path, passedOver: "notes", evidence: "tool", why } : [];
  });
}

function readManifest(course: Course, file: string): Fields {
  try {
    return fieldsOf(JSON.parse(course.read(file) ?? "{}"));
  } catch (error) {
    const hint = "Until it is mended, only what lies in .meta is known to be a solution.";
    course.warn({ file, message: `invalid JSON: ${messageOf(error)}`, hint });
    return {};
  }
}
