/** TestMyCode. It gives students a copy of each exercise's folder, less what is marked or private. */
import { posix } from "node:path";
import { kindOf } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import type { FileClaim } from "../claims.ts";
import type { Convention, Course } from "../convention.ts";
import { claimExercise, RUNNER } from "./tmc/exercise.ts";
import { claimMarkedLines, HIDDEN_REGION, hidingOf, MARKER_SIGN } from "./tmc/markers.ts";

const MANIFEST = ".tmcproject.yml";
const IGNORE = ".tmcignore";

export const convention: Convention = {
  name: "TMC",
  dottedNames: [MANIFEST, IGNORE],
  markerSign: MARKER_SIGN,
  regions: [HIDDEN_REGION],
  claimLines: claimMarkedLines,
  claimFiles,
};

function claimFiles(course: Course): FileClaim[] {
  const { contents, paths } = course;
  const has = (folder: string, name: string): boolean => contents.get(folder)?.has(name) ?? false;
  const isProject = (folder: string): boolean =>
    has(folder, MANIFEST) || has(posix.join(folder, RUNNER), "__main__.py");
  const projects = new Set([...contents.keys()].filter(isProject));
  const isInProject = (path: string): boolean => above(path).some((it) => projects.has(it));
  // A manifest at the top of a course holds for all its exercises.
  const isExercise = (folder: string): boolean =>
    has(folder, "test")
      ? projects.has(folder) || isInProject(folder)
      : has(folder, "src") && projects.has(folder);

  const removed = [...contents.keys()].flatMap((folder): FileClaim | [] => {
    const name = posix.basename(folder);
    if (folder !== "." && has(folder, IGNORE)) return left(`${folder}/`, `it holds ${IGNORE}`);
    if (name === "private" && isInProject(folder)) return left(`${folder}/`, "it is private");
    const isStray = name === RUNNER && !isExercise(posix.dirname(folder));
    const why = "by its name, it belongs to TMC";
    return isStray ? { path: `${folder}/`, passedOver: "tooling", evidence: "tool", why } : [];
  });
  if (projects.size === 0) return removed;

  const gone = new Set(removed.map(({ path }) => path));
  const given = paths.filter((it) => isInProject(it) && !above(it).some((f) => gone.has(`${f}/`)));
  const byExercise = groupBy(given, (path) => above(path).find(isExercise));
  return [
    ...removed,
    ...[...byExercise].flatMap(([folder, files]) => {
      const hidden = files.flatMap((path) => claimHidden(course, path, folder));
      return [...hidden, ...(folder ? claimExercise(course, folder, files, hidden) : [])];
    }),
  ];
}

function claimHidden(course: Course, path: string, exercise: string | undefined): FileClaim[] {
  const folder = posix.dirname(path);
  if (exercise && folder === posix.join(exercise, RUNNER)) return [];
  const isNamed = posix.basename(folder).includes("test") && /Hidden[^/]*$/.test(path);
  const isMarkable = /\.(py|ipynb|html)$/.test(path);
  const hidden = isNamed ? "always" : isMarkable && hidingOf(course.read(path) ?? "");
  if (!hidden) return [];
  const why = `TMC keeps it from students, for its ${isNamed ? "name" : "marker"}`;
  // Hidden tests, and what they import, still try the solution.
  const isPart = hidden === "solution" || (exercise && kindOf(path) === "python");
  return [{ path, hidden, passedOver: isPart ? undefined : "skipped", evidence: "tool", why }];
}

function left(path: string, reason: string): FileClaim {
  return { path, passedOver: "skipped", evidence: "tool", why: `TMC leaves it out, as ${reason}` };
}

/** The folders above a path, nearest first. */
function above(path: string): string[] {
  return path === "." ? [] : [posix.dirname(path), ...above(posix.dirname(path))];
}
