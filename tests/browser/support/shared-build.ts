import { hash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createProject, runBuild, type ProjectOptions } from "./project.ts";

interface Build {
  dist: string;
  base: string;
  log: string;
}

/** Builds a project once in a run. Any worker that asks for an equal one gets the same files. */
export async function sharedBuild(options: ProjectOptions): Promise<Build> {
  const folder = join(process.env.HERBARIUM_TEST_RUN!, hash("sha1", JSON.stringify(options)));
  const report = join(folder, "build.json");
  if (claim(folder)) {
    const { root, dist, base } = createProject(options, folder);
    writeFileSync(`${report}.part`, JSON.stringify({ dist, base, ...(await runBuild(root)) }));
    renameSync(`${report}.part`, report);
  }
  while (!existsSync(report)) await sleep(100);
  const { ok, ...build } = JSON.parse(readFileSync(report, "utf8"));
  if (!ok) throw new Error(`The build failed:\n${build.log}`);
  return build;
}

/** Of the workers that try to make a folder, exactly one succeeds. */
function claim(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (existsSync(folder)) return false;
    throw error;
  }
}
