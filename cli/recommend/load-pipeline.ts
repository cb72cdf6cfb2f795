import { existsSync } from "node:fs";
import { runShellCommands } from "../../src/catalogue/run-shell.ts";
import { readPipeline } from "../../src/pipeline/read.ts";
import type { Pipeline } from "../../src/pipeline/types.ts";
import { HerbariumError, type Warn } from "../../src/model/problem.ts";
import { readText } from "../../src/sources/text/read-text.ts";
import type { Companions } from "./companions.ts";

export interface PipelineFlags {
  readonly pipe?: string;
  readonly base?: string;
  readonly shell: boolean;
}

interface LoadedPipeline {
  /** What messages call it. */
  readonly file: string;
  /** Each shell command is replaced with what it printed. */
  readonly pipeline: Pipeline;
}

export function loadPipeline(
  { pipe, base, shell }: PipelineFlags,
  companions: Companions,
  warn: Warn,
): LoadedPipeline {
  const { file, text } = findText(pipe || companions.pipeline);
  // A file that lost its content would otherwise let every program through.
  if (text.replace(/#.*/g, "").trim() === "") {
    const hint = "Write its commands, or [] to rank every program.";
    throw new HerbariumError({ file, message: "this pipeline is empty", hint });
  }
  const pipeline = runShellCommands(readPipeline(file, text, warn), {
    file,
    base: base || companions.folder,
    announce: (command) => console.error(`$ ${command}`),
    refusal: shell ? undefined : "If you trust it, drop --no-shell.",
  });
  return { file, pipeline };
}

function findText(pipe: string): { file: string; text: string } {
  if (existsSync(pipe)) return { file: pipe, text: readText(pipe) };
  if (/^\s*\[\s*[{\]]/.test(pipe)) return { file: "--pipe", text: pipe };
  throw new HerbariumError({
    file: pipe,
    message: "there is no pipeline here",
    hint: "Write one, name another with --pipe, or rank every program with --pipe '[]'.",
  });
}
