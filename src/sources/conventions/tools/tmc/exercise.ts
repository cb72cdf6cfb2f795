/** The roles of the files of one of TMC's exercises. */
import { posix } from "node:path";
import { kindOf } from "../../../../model/file-kinds.ts";
import { isReadmeName, isStatementName } from "../../../lexicon/file-names.ts";
import { isDotted, stemOf } from "../../../text/files.ts";
import type { FileClaim, Role } from "../../claims.ts";
import type { Course } from "../../convention.ts";
import { importedNames } from "../../guesses/signs.ts";

/** The package that runs the tests, and that they import. */
export const RUNNER = "tmc";

const TEXT_DATA = /\.(csv|tsv|txt|dat|json)$/i;
const TOOLING = /^(tmc\/__main__\.py|setup\.py|requirements\.txt)$/;

/** `hidden` has the claims that keep some of its `paths` from students. */
export function claimExercise(
  course: Course,
  folder: string,
  paths: readonly string[],
  hidden: readonly FileClaim[],
): FileClaim[] {
  const nameOf = (path: string): string => posix.relative(folder, path);
  const hidingOf = (path: string): FileClaim["hidden"] =>
    hidden.find((claim) => claim.path === path)?.hidden;
  const textOf = (path: string): string => course.read(path) ?? "";
  const imports = (path: string, module: string): boolean =>
    importedNames({ path, text: textOf(path) }).has(module);
  const grounds = { evidence: "tool", why: "it has that place in an exercise of TMC" } as const;

  const tooling = paths.filter((path) => TOOLING.test(nameOf(path)));
  const files = paths.filter((path) => !tooling.includes(path) && !isDotted(nameOf(path)));
  const scripts = files.filter((path) => kindOf(path) === "python");
  const runner = scripts.filter((path) => nameOf(path).startsWith(`${RUNNER}/`));
  const tests = scripts.filter((path) => nameOf(path).startsWith("test/"));
  const programs = scripts.filter(
    (path) => ![...runner, ...tests].includes(path) && hidingOf(path) !== "always",
  );
  const [main, rival] = narrow(programs, [
    (path) => !stemOf(path).startsWith("__"),
    (path) => hidingOf(path) === "solution" || /BEGIN\s+SOLUTION/.test(textOf(path)),
    (path) =>
      tests.some((test) =>
        textOf(test)
          .match(/[\p{L}\d_]+/gu)
          ?.includes(stemOf(path)),
      ),
    (path) => !programs.some((it) => it !== path && imports(it, stemOf(path))),
  ]);
  const passedOver = tooling.map((path): FileClaim => ({
    path,
    passedOver: "tooling",
    ...grounds,
  }));
  if (main === undefined || rival !== undefined) {
    // Guesses tell several programs apart. Each test takes the runner along.
    const served = tests.filter((path) => imports(path, RUNNER));
    const claims = runner.flatMap((path): FileClaim[] => [
      ...served.map((test) => ({ path, belongsWith: test, isShared: true, ...grounds })),
      { path, passedOver: "tooling", ...grounds },
    ]);
    return [...passedOver, ...claims.map((it): FileClaim => ({ ...it, role: "test" }))];
  }

  const pages = files.filter((path) => kindOf(path) === "markdown" && !nameOf(path).includes("/"));
  const [statement] = [isStatementName, isReadmeName].flatMap((isNamed) =>
    pages.filter((path) => isNamed(stemOf(path))),
  );
  function roleOf(path: string): Role | undefined {
    if (path === statement) return "statement";
    if (runner.includes(path) || tests.includes(path)) return "test";
    const isData = TEXT_DATA.test(path) && !hidingOf(path);
    return isData || scripts.includes(path) ? "support" : undefined;
  }
  return [
    ...passedOver,
    ...files.flatMap((path): FileClaim | [] => {
      if (path === main) return { path, folder, ...grounds };
      const role = roleOf(path);
      return role ? { path, role, belongsWith: main, ...grounds } : [];
    }),
  ];
}

/** Applies each sieve in turn, unless it would leave nothing. */
function narrow(
  paths: readonly string[],
  sieves: readonly ((path: string) => boolean | undefined)[],
): readonly string[] {
  return sieves.reduce(
    (left, sieve) => (left.length > 1 && left.some(sieve) ? left.filter(sieve) : left),
    paths,
  );
}
