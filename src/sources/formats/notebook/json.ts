import { z } from "zod";
import { HerbariumError, messageOf } from "../../../model/problem.ts";
import type { TextFile } from "../../text/files.ts";
import { fieldsOf, type Fields } from "../fields.ts";
import { otherLanguageOf } from "../kernel.ts";

const multiline = z
  .union([z.string(), z.array(z.string())])
  .transform((value) => [value].flat().join("").replace(/\r\n?/g, "\n"));

const word = z.string().optional().catch(undefined);

/** Each tool names the language of a cell in its own place. */
const cellMetadata = z
  .looseObject({
    tags: z.array(z.string()).catch([]),
    vscode: z.object({ languageId: word }).optional().catch(undefined),
    polyglot_notebook: z.object({ kernelName: word }).optional().catch(undefined),
    language: word,
  })
  .catch({ tags: [] });

const output = z.object({
  output_type: word,
  name: word,
  stream: word,
  text: multiline.optional().catch(undefined),
  data: z.object({ "text/plain": multiline }).optional().catch(undefined),
});

/** What a script would print alike. IPython folds long values, sorts sets and describes objects. */
function printedBy({
  output_type: type,
  name,
  stream,
  text = "",
  data,
}: z.output<typeof output>): string {
  if ((name ?? stream) === "stdout") return text;
  const value = type === "execute_result" ? (data?.["text/plain"] ?? "") : "";
  return /^[^<{\n].*$/.test(value) ? `${value}\n` : "";
}

const cell = z
  .object({
    cell_type: z.string(),
    source: multiline.optional(),
    // Format 3 has this in place of the source of a code cell.
    input: multiline.optional(),
    // Format 3 has cells that are headings.
    level: z.int().min(1).max(6).catch(1),
    metadata: cellMetadata,
    outputs: z.array(output).catch([]),
    attachments: z.record(z.string(), z.record(z.string(), multiline)).catch({}),
  })
  .transform(({ cell_type: type, source, input, level, metadata, outputs, attachments }) => ({
    type,
    text: source ?? input ?? "",
    level,
    tags: metadata.tags.map((tag) => tag.toLowerCase().replaceAll("_", "-")),
    language:
      metadata.vscode?.languageId ?? metadata.polyglot_notebook?.kernelName ?? metadata.language,
    metadata: JSON.stringify(metadata),
    hasFailed: outputs.some(({ output_type: it }) => it === "error" || it === "pyerr"),
    printed: outputs.map(printedBy).join(""),
    attachments,
  }));

const notebook = z.object({
  cells: z.array(cell).optional(),
  worksheets: z.array(z.object({ cells: z.array(cell) })).optional(),
  metadata: z
    .looseObject({
      title: word,
      publish: z.unknown().optional(),
      herbarium: z.unknown().optional(),
      kernelspec: z.object({ language: word, name: word }).optional(),
      language_info: z.object({ name: word }).optional(),
    })
    .catch({}),
});

export type SavedCell = z.output<typeof cell>;

interface Notebook {
  readonly cells: readonly SavedCell[];
  readonly title: string | undefined;
  /** The part of its metadata that may speak of publishing, as YAML. */
  readonly instructions: string;
  readonly metadata: Fields;
  readonly otherLanguage: string | undefined;
}

/** Throws a `HerbariumError` if the file is no notebook. */
export function readCells({ path: file, text }: TextFile): Notebook {
  const { data } = notebook.safeParse(parseJson(file, text));
  const cells = data?.cells ?? data?.worksheets?.flatMap((sheet) => sheet.cells);
  if (!data || !cells) throw damaged(file, 1, "it has no readable cells");
  const { title, kernelspec, language_info: info, publish, herbarium } = data.metadata;
  const instructions = JSON.stringify({ publish, herbarium });
  const otherLanguage = otherLanguageOf(kernelspec?.language ?? info?.name, kernelspec?.name);
  // The state of its widgets may weigh megabytes.
  const metadata = fieldsOf({ ...data.metadata, widgets: undefined });
  return { cells, title, instructions, metadata, otherLanguage };
}

function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    throw damaged(file, text.slice(0, offset).split("\n").length, "it is no valid JSON");
  }
}

function damaged(file: string, line: number, cause: string): HerbariumError {
  const hint = "Save it again from Jupyter, or restore an earlier version.";
  return new HerbariumError({ file, line, message: `this notebook is damaged: ${cause}`, hint });
}
