import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { ENVIRONMENT, REPOSITORY, type Files } from "../browser/support/project.ts";

const SOURCES = /^(cli|src|integrations|scripts|package.*\.json|tsconfig.*|LICENSE|README\.md)$/;

/** Runs commands in a folder as npm's scripts do, with its own tools first, a `node` included. */
export function shellIn(root: string) {
  const PATH = [join(root, "node_modules/.bin"), dirname(process.execPath), process.env.PATH];
  // Those that `npm run` sets would have npm work on this repository.
  const inherited = Object.entries(ENVIRONMENT).filter(
    ([name]) => !/^npm_config_local/i.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: PATH.join(delimiter),
    XDG_CACHE_HOME: join(root, "../cache"),
    FORCE_COLOR: undefined,
  };

  function write(files: Files) {
    for (const [path, data] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), data);
    }
  }

  /** Gives what the command prints, or throws with it. */
  async function run(command: string, variables = {}) {
    const options = { cwd: root, env: { ...env, ...variables } };
    const { stdout, stderr } = await promisify(execFile)("sh", ["-c", command], options);
    return stdout + stderr;
  }

  function start(command: string, ...words: string[]) {
    const child = spawn(command, words, { cwd: root, env });
    const exit = once(child, "exit");
    let log = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (log += data));
    return {
      /** What it has printed so far. It is not meant to end by itself. */
      log() {
        if (child.exitCode === null) return log;
        throw new Error(`${command} has ended:\n${log}`);
      },
      async stop() {
        child.kill();
        await exit;
      },
    };
  }

  return { root, write, run, start };
}

/** Copies the sources with nothing generated, as a fresh clone has them. */
export function copySources(clone: string): string {
  const filter = (path: string) => !path.includes(".generated.");
  for (const name of readdirSync(REPOSITORY).filter((it) => SOURCES.test(it))) {
    cpSync(join(REPOSITORY, name), join(clone, name), { recursive: true, filter });
  }
  return clone;
}

/** As an editor or an archive of Windows may leave them, whatever `.gitattributes` says. */
function endLinesInCrlf(folder: string) {
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    writeFileSync(file, readFileSync(file, "utf8").replace(/\r?\n/g, "\r\n"));
  }
}

/** Packs a copy of the sources with CRLF line ends, and gives the path of the tarball. */
export async function pack(folder: string): Promise<string> {
  const clone = copySources(join(folder, "clone"));
  endLinesInCrlf(clone);
  symlinkSync(join(REPOSITORY, "node_modules"), join(clone, "node_modules"), "junction");
  await shellIn(clone).run("npm pack");
  return join(
    clone,
    readdirSync(clone).find((name) => name.endsWith(".tgz"))!,
  );
}
