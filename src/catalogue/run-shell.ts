import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import type { Pipeline } from "../pipeline/types.ts";
import { HerbariumError } from "../model/problem.ts";

interface ShellOptions {
  /** The pipeline's file, for messages. */
  readonly file: string | undefined;
  /** What `{base}` and `{base_path}` stand for. */
  readonly base: string;
  readonly cwd?: string | undefined;
  /** Told each command before it runs. */
  readonly announce: (command: string) => void;
  /** If commands must not run, the hint that says how to allow them. */
  readonly refusal?: string | undefined;
}

const TIME_LIMIT_SECONDS = 60;
const OUTPUT_LIMIT_MB = 16;
const VARIABLE = "HERBARIUM_BASE";
const FIELD = /\{base(?:_path)?\}/g;
/** The fields, Python's escaped braces, and what decides whether they are between quotes. */
const MARK = /\{base(?:_path)?\}|\{\{|\}\}|\\["'\\]|["']/g;

/** Replaces each shell command of a pipeline with the patterns that it prints, one a line. */
export function runShellCommands(pipeline: Pipeline, options: ShellOptions): Pipeline {
  return pipeline.map((command) => {
    const { data, lines } = command;
    return typeof data === "string"
      ? { ...command, data: run(data, lines?.data, options) }
      : command;
  });
}

function run(command: string, line: number | undefined, options: ShellOptions): string[] {
  const { file, base, cwd, announce, refusal } = options;
  const fail = (cause: string, hint: string): never => {
    const message = `the shell command ${JSON.stringify(command)} ${cause}`;
    throw new HerbariumError({ file, line, message, hint });
  };
  if (refusal !== undefined) fail("is not allowed to run", refusal);
  announce(command.replace(FIELD, () => base));
  const result = spawnSync(referToBase(command), {
    shell: true,
    cwd,
    env: { ...process.env, [VARIABLE]: base },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    timeout: TIME_LIMIT_SECONDS * 1000,
    maxBuffer: OUTPUT_LIMIT_MB * 2 ** 20,
  });
  if (result.error ?? result.status !== 0) fail(causeOf(result), hintFor(command));
  const printed = result.stdout.split(/[\r\n]+/).map((pattern) => pattern.trim());
  return printed.filter(Boolean);
}

/** The path reaches the shell in a variable, so that none of its characters is read as code. */
function referToBase(command: string): string {
  let quote = "";
  return command.replace(MARK, (mark) => {
    if (mark === "{{" || mark === "}}") return mark.charAt(0);
    if (mark.startsWith("{")) return reference(quote);
    // Between single quotes, a backslash escapes nothing.
    if (mark === quote || (quote === "'" && mark === "\\'")) quote = "";
    else if (quote === "" && mark.length === 1) quote = mark;
    return mark;
  });
}

function reference(quote: string): string {
  if (process.platform === "win32") return quote === '"' ? `%${VARIABLE}%` : `"%${VARIABLE}%"`;
  // This form is one word both inside and outside double quotes.
  const word = `\${${VARIABLE}+"$${VARIABLE}"}`;
  return quote === "'" ? `'${word}'` : word;
}

function causeOf({ error, status, signal, stderr }: SpawnSyncReturns<string>): string {
  const code = error && "code" in error ? error.code : undefined;
  if (code === "ETIMEDOUT") return `was stopped after ${TIME_LIMIT_SECONDS} seconds`;
  if (code === "ENOBUFS") return `printed more than ${OUTPUT_LIMIT_MB} MB`;
  if (error) return `could not start: ${error.message}`;
  const lastWords = stderr.trim().split("\n").at(-1);
  return `failed with status ${status ?? signal ?? "unknown"}${lastWords ? `: ${lastWords}` : ""}`;
}

function hintFor(command: string): string {
  if (/\s/.test(command)) return "It must succeed, and print one pattern a line.";
  return `A lone string is a shell command. For a pattern, write [${JSON.stringify(command)}].`;
}
