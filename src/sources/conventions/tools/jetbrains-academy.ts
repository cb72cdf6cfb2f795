/** JetBrains Academy: a task's files hold its solution, and placeholders say what students lack. */
import { posix } from "node:path";
import { kindOf } from "../../../model/file-kinds.ts";
import type { FileClaim, Role } from "../claims.ts";
import type { Convention, Course } from "../convention.ts";
import { claimBeside, claimExercise, findUnits, listAt, passOver } from "../manifests.ts";
import { readManifest, textAt, valueAt, type Unit } from "../manifests.ts";

const NO_EXERCISE = /^(theory|choice|ide|matching|sorting|table|number|string)$/;
const TEST = /(^|\/)test[^/]*\.py$/;

interface TaskFile {
  readonly name: string;
  readonly isVisible: boolean;
  readonly placeholders: readonly unknown[];
}

export const convention: Convention = {
  name: "JetBrains Academy",
  claimFiles: (course) => [
    ...claimBeside(course, "course-info.yaml", { "test_helper.py": "tooling" }),
    ...findUnits(course, "task-info.yaml").flatMap((unit) => claimTask(unit, course)),
  ],
};

function claimTask(unit: Unit, course: Course): FileClaim[] {
  const task = readManifest(course, unit.manifest);
  if (task === undefined)
    return passOver(unit, "unreadable", "nothing tells what students may see");
  const type = textAt(task, "type") ?? "edu";
  if (NO_EXERCISE.test(type))
    return passOver(unit, "site page", `it is a task of the type ${type}`);

  const files = listAt(task, "files").map((file): TaskFile => ({
    name: textAt(file, "name") ?? "",
    isVisible: valueAt(file, "visible") !== false,
    placeholders: listAt(file, "placeholders"),
  }));
  const scripts = files.filter(
    ({ name }) => kindOf(name) === "python" && unit.names.includes(name),
  );
  if (scripts.length === 0) return passOver(unit, "other language", "it has no Python file");
  const textOf = ({ name }: TaskFile): string => course.read(unit.pathOf(name)) ?? "";
  const shown = scripts.filter((file) => file.isVisible && textOf(file).trim() !== "");
  const programs = shown.filter((file) => file.placeholders.length > 0 || !TEST.test(file.name));
  const main =
    programs.find(({ placeholders }) => placeholders.length > 0) ??
    programs.find(({ name }) => /^(task|main)\.py$/.test(name)) ??
    programs[0];

  const roleOf = (file: TaskFile): [Role, string][] => {
    if (programs.includes(file))
      return [[file.placeholders.length > 0 ? "variant" : "support", file.name]];
    return TEST.test(file.name) ? [["test", file.name]] : [];
  };
  const hidesSolution = isSolutionHidden(task, unit, course);
  return claimExercise(unit, {
    title:
      textAt(task, "custom_name") ??
      (unit.folder === "." ? undefined : posix.basename(unit.folder)),
    statement: ["task.md", "task.html"].find((name) => unit.names.includes(name)),
    solution: main?.name,
    starter: main && withPlaceholders(textOf(main), main, unit, course),
    members: scripts.flatMap(roleOf),
    hidingOf(name) {
      const file = files.find((it) => it.name === name);
      if (file?.isVisible === false) return "always";
      return hidesSolution && (file === main || file?.placeholders.length) && file
        ? "solution"
        : undefined;
    },
  });
}

/** A task may say so, or else its course, which is two or three folders up. */
function isSolutionHidden(task: unknown, { folder }: Unit, course: Course): boolean {
  const own = valueAt(task, "solution_hidden");
  if (typeof own === "boolean") return own;
  const settings = ["../..", "../../.."].map((up) => posix.join(folder, up, "course-info.yaml"));
  return settings.some((path) => /^solutions_hidden: *true/m.test(course.read(path) ?? ""));
}

/** What students get of a file. Nothing if it has no placeholder, or if one does not fit. */
function withPlaceholders(
  text: string,
  file: TaskFile,
  unit: Unit,
  course: Course,
): string | undefined {
  const gaps = file.placeholders.map((it) => ({
    start: Number(valueAt(it, "offset")),
    length: Number(valueAt(it, "length")),
    prompt: promptOf(valueAt(it, "placeholder_text")),
  }));
  let [starter, from] = ["", 0];
  for (const { start, length, prompt } of gaps.toSorted((a, b) => a.start - b.start)) {
    if (!(start >= from && length >= 0 && start <= text.length)) {
      const message = `a placeholder of ${file.name} lies outside it, or across another`;
      course.warn({ file: unit.manifest, message, hint: "Mark it again in the IDE." });
      return undefined;
    }
    starter += text.slice(from, start) + prompt;
    from = start + length;
  }
  return gaps.length > 0 ? starter + text.slice(from) : undefined;
}

/** YAML reads a bare `0` or `True` as no text. */
function promptOf(value: unknown): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}
