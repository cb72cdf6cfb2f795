/** What lies around the tests of an exercise on disk, is not published, and changes their verdict. */
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { readText } from "../../sources/text/read-text.ts";
import type { Task } from "../task.ts";

/** In the order in which pytest looks for them. */
const SETTINGS = ["pytest.toml", "pytest.ini", "pyproject.toml", "tox.ini", "setup.cfg"];
const SECTION = /^\[(tool[.:])?pytest(\.ini_options)?\][^]*?(?=^\[[\w.:"-]+\]|(?![^]))/m;
/** An entry goes on up to the next key. */
const ENTRY = /^(\w+)\s*[=:]([^]*?)(?=^\w+\s*[=:]|(?![^]))/gm;
const HARMLESS_KEY =
  /^(markers|testpaths|norecursedirs|minversion|pythonpath|python_files|console_\w+|junit_\w+)$/;
const HARMLESS_FLAG =
  /^(-[vqxsl]+|-r\w+|--(verbose|quiet|no-header|(tb|color|maxfail|durations)=\w+))$/;
const LITERAL = /(?<=["'])[^"'\n]+\.\w+(?=["'])/g;
/** The content folder is often a part of its repository. */
const MOST_FOLDERS_ABOVE = 3;

/**
 * Gives tests the section of pytest's settings that holds for them, if it matters, and the paths of
 * the files that they need and will not have.
 */
export function withSurroundings<T extends Pick<Task, "setup" | "checks">>(
  task: T,
  directory: string,
): T {
  const { setup } = task;
  const tests = task.checks.flatMap((it) => (it.kind === "tests" ? it.path : []));
  const [first] = tests;
  if (first === undefined) return task;
  const read = (path: string): string => {
    try {
      return existsSync(join(directory, path)) ? readText(join(directory, path)) : "";
    } catch {
      return "";
    }
  };
  const folders = foldersAbove(first, directory);
  const inside = (path: string): string => path.replace(/^(\.\.\/)+/, "");
  const [settings] = folders
    .flatMap((folder) => SETTINGS.map((name) => posix.join(folder, name)))
    .flatMap((path) => {
      const section = SECTION.exec(read(path))?.[0].replace(/^\s*[#;].*\n?/gm, "");
      return section === undefined ? [] : { path: inside(path), section };
    });
  const fixtures = folders
    .map((folder) => posix.join(folder, "conftest.py"))
    .filter((path) => !(path in setup.files) && /\bautouse\b/.test(read(path)));
  const data = tests.flatMap((test) =>
    (setup.files[test]?.match(LITERAL) ?? [])
      .flatMap((name) =>
        [test, posix.dirname(test), setup.path].map((it) => posix.join(it, "..", name)),
      )
      .filter((path) => !path.startsWith("../") && !path.endsWith(".py"))
      .filter((path) => existsSync(join(directory, path))),
  );
  const own = settings && matters(settings.section) ? { [settings.path]: settings.section } : {};
  const withheld = [...new Set([...fixtures.map(inside), ...data])];
  return { ...task, setup: { ...setup, files: { ...setup.files, ...own }, withheld } };
}

function matters(section: string): boolean {
  return [...section.matchAll(ENTRY)].some(([, key = "", value = ""]) =>
    key === "addopts"
      ? (value.match(/[^\s"',[\]]+/g) ?? []).some((flag) => !HARMLESS_FLAG.test(flag))
      : !HARMLESS_KEY.test(key),
  );
}

/** Nearest first, up to the top of the repository. */
function foldersAbove(path: string, directory: string): string[] {
  const folders = [posix.dirname(path)];
  const isTop = (folder: string): boolean =>
    existsSync(join(directory, folder, ".git")) || folder.split("..").length > MOST_FOLDERS_ABOVE;
  for (let folder = folders[0] ?? "."; !isTop(folder); folders.push(folder)) {
    folder = posix.join(folder, "..");
  }
  return folders;
}
