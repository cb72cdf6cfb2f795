import { existsSync, readdirSync, statSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import {
  isPipelineFile,
  mayHoldPipeline,
  PIPELINES_FOLDER,
} from "../../../../src/model/pipeline-file.ts";
import { readText } from "../../../../src/sources/text/read-text.ts";
import { anyPattern } from "../../site/gate/patterns.ts";
import type { Site } from "../../site/types.ts";

/** A pipeline that is to have a page, before it is read. */
export interface PipelineSource {
  /** Decides its URL. */
  readonly name: string;
  /** Else the first line of its heading comment gives one. */
  readonly title?: string;
  /** For messages. */
  readonly file: string;
  /** Gives nothing if the file turns out to be a program. */
  read(): string | undefined;
}

/** Those of the options, then those of the content folder. */
export function findPipelines(site: Site): PipelineSource[] {
  return [...inOptions(site), ...inContent(site)];
}

function inOptions({ options, root }: Site): PipelineSource[] {
  return Object.entries(options.pipelines).map(([title, value]) => {
    const name = title.toLowerCase().replaceAll(" ", "-");
    if (typeof value === "string") {
      return { name, title, file: value, read: () => readText(resolve(root, value)) };
    }
    // One command a line, so that the line of a message is the number of its command.
    const text = `[${value.map((command) => JSON.stringify(command)).join(",\n")}]`;
    return { name, title, file: `pipelines[${JSON.stringify(title)}]`, read: () => text };
  });
}

function inContent({ directory, options }: Site): PipelineSource[] {
  const isWithheld = anyPattern(options.publish.never);
  return [...list(directory, ""), ...list(directory, PIPELINES_FOLDER)]
    .filter((file) => mayHoldPipeline(file) && !isWithheld(file))
    .map((file) => ({
      name: posix.parse(file).name.replace(/(?<=.)[_-]pipe$/i, ""),
      file,
      read() {
        const text = readText(join(directory, file));
        return isPipelineFile(file, text) ? text : undefined;
      },
    }));
}

function list(directory: string, folder: string): string[] {
  const path = join(directory, folder);
  if (!existsSync(path) || !statSync(path).isDirectory()) return [];
  const names = readdirSync(path).filter((name) => !name.startsWith("."));
  return names.sort().map((name) => posix.join(folder, name));
}
