import { posix } from "node:path";
import { kindOf } from "../../../model/file-kinds.ts";
import { fieldsOf } from "../../formats/fields.ts";
import { foldersOf, parentOf, stemOf } from "../../text/files.ts";
import type { FileClaim, Role } from "../claims.ts";
import type { Convention, Course } from "../convention.ts";
import { findUnits, readManifest, type Unit } from "../manifests.ts";

const MAINTAINERS = ".meta";
const MANIFEST = `${MAINTAINERS}/config.json`;
const STATEMENT = /^\.docs\/(introduction|instructions(\.append)?|hints)\.md$/;

export const convention: Convention = {
  name: "Exercism",
  dottedNames: [".docs", MAINTAINERS],
  claimFiles(course) {
    const declared = findUnits(course, MANIFEST).flatMap((unit) => claimExercise(course, unit));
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
function claimExercise(course: Course, { folder, manifest, names, pathOf }: Unit): FileClaim[] {
  const paths = names.map(pathOf);
  const fields = fieldsOf(readManifest(course, manifest));
  const listed = (...keys: readonly string[]): string[] =>
    keys
      .flatMap((key) => fields[`files.${key}`] ?? [])
      .map((name) => pathOf(name.replaceAll("\\", "/")))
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
