import { posix } from "node:path";
import { kindOf } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import type { Hidden } from "../../formats/document.ts";
import type { FileClaim, LineClaim } from "../claims.ts";
import type { Convention, Course, Passage } from "../convention.ts";
import { codeLinesOf } from "../markers.ts";

/** Each section of a script runs up to the next. */
const SECTION = /^\s*#[\s#-]*(?:PYODIDE|PMT)\s*:\s*(\w+)[\s#-]*$/i;
const OPEN_SECTION = /^((env|post)(_term)?|code|tests)$/;

/** Without sections, each part of an exercise is a file named after its script. */
const SIBLING = /^(.+?)_(corr\.py|test\.py|(?:VIS_)?REM\.md)$/;
const EDITOR = /\{\{\s*IDE\w*\(([^]*?)\)\s*\}\}/g;
/** A page finds its script beside it, or in `scripts/NAME/`. */
const MOST_FOLDERS_ABOVE = 3;

export const convention: Convention = {
  name: "Pyodide-MkDocs-Theme",
  claimFiles,
  markerSign: /PYODIDE|PMT/i,
  claimLines,
};

function claimLines(passages: readonly Passage[]): LineClaim[] {
  let hidden: Hidden | undefined;
  return codeLinesOf(passages).flatMap((line): LineClaim[] => {
    const name = SECTION.exec(line.text)?.[1]?.toLowerCase();
    if (name === undefined) return hidden ? [{ line, hidden }] : [];
    hidden = OPEN_SECTION.test(name) ? undefined : name === "corr" ? "solution" : "always";
    return [{ line, hidden: "always" }];
  });
}

function claimFiles(course: Course): FileClaim[] {
  const known = new Set(course.paths);
  const siblings = groupBy(course.paths, (path) => SIBLING.exec(path)?.[1]);
  return [...siblings].flatMap(([name, paths]) => {
    const remarks = paths.filter((path) => path.endsWith("REM.md"));
    if (name === undefined || !known.has(`${name}.py`)) return [];
    if (remarks.length === 0 && !isInEditor(course, name)) return [];
    const [script, solution, tests] = [`${name}.py`, `${name}_corr.py`, `${name}_test.py`];
    const why = `Pyodide-MkDocs-Theme reads it with ${script}, and does not show it`;
    const kept = { evidence: "tool", hidden: "always", why } as const;
    const belongsWith = known.has(solution) ? solution : script;
    const claims: FileClaim[] = [
      ...remarks.map((path): FileClaim => ({ ...kept, path, passedOver: "notes" })),
      { ...kept, path: tests, role: "test", belongsWith },
      { ...kept, path: solution, role: "solution", hidden: "solution" },
    ];
    if (belongsWith === solution) {
      const given = "Pyodide-MkDocs-Theme puts it in the editor";
      claims.push({ path: script, role: "starter", belongsWith, evidence: "tool", why: given });
    }
    return claims.filter(({ path }) => known.has(path));
  });
}

/** Whether a page near a script opens it in an editor. These names are common enough elsewhere. */
function isInEditor(course: Course, name: string): boolean {
  const folders = Array.from({ length: MOST_FOLDERS_ABOVE + 1 }, (_, up) =>
    posix.join(name, "../".repeat(up), ".."),
  );
  const pages = folders
    .flatMap((folder) =>
      Array.from(course.contents.get(folder) ?? [], (it) => posix.join(folder, it)),
    )
    .filter((path) => kindOf(path) === "markdown");
  return pages.some((page) =>
    [...(course.read(page) ?? "").matchAll(EDITOR)].some(([, call = ""]) =>
      call.split(/["'/]|\.py\b/).includes(posix.basename(name)),
    ),
  );
}
