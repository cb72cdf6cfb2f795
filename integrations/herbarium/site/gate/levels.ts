import { realpathSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import type { Program } from "../../../../src/catalogue/types.ts";
import { splitSection } from "../../../../src/model/file-kinds.ts";
import type { Warn } from "../../../../src/model/problem.ts";
import type { Options } from "../../options.ts";
import { allowedBy, howToAllow } from "./allowed.ts";
import { findDependants, type HeldBack, type Level } from "./dependants.ts";
import { matchPaths } from "./patterns.ts";

/**
 * For each level, the paths of the files that ask for it, or that the options put there. What holds
 * back a section, a statement or a starter holds back its whole exercise, and all its files.
 */
export function findHeldBack(
  directory: string,
  programs: readonly Program[],
  { publish: patterns, publishSolutions }: Pick<Options, "publish" | "publishSolutions">,
  warn: Warn,
): HeldBack {
  const targetOf = createLinkFollower(directory);
  const exercises = programs.map((program) => {
    const { file } = splitSection(program.path);
    const essential = program.files.filter(({ role }) => /^(statement|starter|copy)$/.test(role));
    const paths = [file, ...essential.map(({ path }) => path)];
    return {
      ...program,
      file,
      names: [
        program.path,
        ...program.files.flatMap(({ section }) => section ?? []),
        ...paths,
        ...paths.map(targetOf),
      ],
    };
  });
  const members = programs.flatMap(({ files }) => files);
  const originals = programs.flatMap((it) => it.originals?.paths ?? []);
  const paths = new Set([
    ...originals,
    ...exercises.flatMap(({ names }) => names),
    ...members.map(({ path }) => path),
  ]);
  const collection = { folder: basename(directory), paths: [...paths] };

  const asked = {
    never: matchPaths(patterns.never, collection, warn),
    statement: matchPaths(patterns.statement, collection, warn),
  };

  function at(level: Level): Set<string> {
    const named = asked[level];
    for (const { file, publication } of exercises) if (publication === level) named.add(file);
    for (const path of named) named.add(splitSection(path).file);
    const files = new Set(
      exercises
        .filter(({ names }) => names.some((name) => named.has(name)))
        .map(({ file }) => file),
    );
    const held = exercises.filter(({ file }) => files.has(file));
    // At the other level, students still get the starter and the tests, unless these are named too.
    const parts = level === "never" ? held.flatMap((it) => it.files) : [];
    const alone = members.filter(({ path }) => named.has(path));
    const others = originals.filter((path) => named.has(path));
    return new Set([...files, ...others, ...[...held, ...parts, ...alone].map(({ path }) => path)]);
  }

  // A key may have a module of its own, so this goes on until nothing more follows.
  const allowed = allowedBy(patterns.allow);
  for (;;) {
    const held = { never: at("never"), statement: at("statement") };
    const dependants = findDependants(programs, held, publishSolutions).filter(
      ({ file, level }) => !allowed.file(file) && !asked[level].has(file),
    );
    if (dependants.length === 0) return held;
    for (const { file, level, why } of dependants) {
      if (asked[level].has(file)) continue;
      asked[level].add(file);
      const message = `${level === "never" ? "this file" : "its code"} is held back, as ${why}`;
      warn({ file, message, hint: `Add it to publish.${level} to say so. ${howToAllow(file)}` });
    }
  }
}

function createLinkFollower(directory: string): (path: string) => string {
  const root = realpathSync.native(directory);
  return (path) => {
    try {
      return relative(root, realpathSync.native(join(root, path))).replaceAll(sep, "/");
    } catch {
      // It has been deleted since it was read.
      return path;
    }
  };
}
