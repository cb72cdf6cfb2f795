import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { runInProcess, type Outcome } from "./in-process.ts";

export const MAIN = fileURLToPath(new URL("../../cli/main.ts", import.meta.url));

/** These change the working directory and clean up on exit, so they need a process of their own. */
const SITE_COMMANDS = ["build", "dev"];

export type Files = Record<string, string | Uint8Array>;

/** A temporary folder that holds these files, and lasts as long as the current test. */
export function workspace(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "herbarium-cli-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, data: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), data);
  };
  for (const [name, data] of Object.entries(files)) write(name, data);

  const env = { ...process.env, XDG_CACHE_HOME: path(".cache"), NO_COLOR: "1" };
  const spawn = (input: string | Uint8Array, ...args: string[]): Outcome => {
    const options = { cwd: root, env, input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], options);
    return { status, stdout, stderr };
  };
  const pipe = (input: string | Uint8Array, ...args: string[]) =>
    SITE_COMMANDS.includes(args[0])
      ? spawn(input, ...args)
      : runInProcess({ args, cwd: root, env, input });

  return {
    root,
    path,
    write,
    read: (name: string) => readFileSync(path(name), "utf8"),
    has: (name: string) => existsSync(path(name)),
    /** Runs `herbarium` there. */
    run: (...args: string[]) => pipe("", ...args),
    /** The same, with something on standard input. */
    pipe,
    /** The same in a child process, for a test of the real streams and exit code. */
    spawn,
  };
}
