import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { HerbariumError } from "../../src/model/problem.ts";
import { readText } from "../../src/sources/text/read-text.ts";
import { isUnlikeDefault } from "../../src/taxonomy/copy-of-default.ts";
import { type OwnGrades, pickGrades } from "../../src/taxonomy/weights.ts";
import { ownDescriptions } from "../course/descriptions.ts";

/** `PREFIX_db.json` goes with `PREFIX_pipe.py` and `PREFIX_recommendations.md`, in its folder. */
export interface Companions {
  readonly database: string;
  readonly folder: string;
  /** The name of the folder that was collected, if the database's name tells it. */
  readonly prefix: string;
  readonly pipeline: string;
  readonly report: string;
}

/** From a database, or from the folder that it was collected from. */
export function findCompanions(path: string): Companions {
  const database = existsSync(path) && statSync(path).isDirectory() ? databaseOf(path) : path;
  const folder = dirname(database);
  const [, prefix = "", separator = ""] =
    /^(.+)([_-])db\.(?:json|sqlite|sql)$/s.exec(basename(database)) ?? [];
  const beside = (name: string): string => join(folder, prefix + separator + name);
  const pipeline = ["pipe.py", "pipe.json"].map(beside).find(existsSync) ?? beside("pipe.py");
  return { database, folder, prefix, pipeline, report: beside("recommendations.md") };
}

/** A database does not tell its taxonomy, so the files beside it do, as they did for `collect`. */
export function gradesBeside({ folder, prefix }: Companions): OwnGrades | undefined {
  const own = ownDescriptions({ directory: join(folder, prefix) });
  const file = join(folder, "taxonomy.tsv");
  return pickGrades(own, existsSync(file) && isUnlikeDefault({ file, text: readText(file) }));
}

function databaseOf(directory: string): string {
  // The path may be `.`, which tells neither its name nor its parent.
  const stem = join(directory, "..", basename(resolve(directory)));
  const database = [`${stem}_db.json`, `${stem}-db.json`, `${stem}_db.sqlite`].find(existsSync);
  if (database !== undefined) return database;
  throw new HerbariumError({
    file: directory,
    message: `this folder has no database ${stem}_db.json`,
    hint: `Make it with: herbarium collect ${directory}`,
  });
}
