import { z } from "zod";
import { HerbariumError, messageOf } from "../../model/problem.ts";
import type { TextFile } from "../types.ts";

const multiline = z
  .union([z.string(), z.array(z.string())])
  .transform((value) => [value].flat().join("").replace(/\r\n?/g, "\n"));

const cell = z
  .object({
    cell_type: z.string(),
    source: multiline.optional(),
    // Format 3 has this in place of the source of a code cell.
    input: multiline.optional(),
    attachments: z.record(z.string(), z.record(z.string(), multiline)).catch({}),
  })
  .transform(({ cell_type: type, source, input, attachments }) => ({
    type,
    text: source ?? input ?? "",
    attachments,
  }));

const language = z.string().optional().catch(undefined);

const notebook = z.object({
  cells: z.array(cell).optional(),
  worksheets: z.array(z.object({ cells: z.array(cell) })).optional(),
  metadata: z
    .object({
      title: z.string().optional().catch(undefined),
      kernelspec: z.object({ language }).optional(),
      language_info: z.object({ name: language }).optional(),
    })
    .catch({}),
});

export type Cell = z.output<typeof cell>;

/** Throws a `HerbariumError` if the file is no Python notebook. */
export function readCells({ path: file, text }: TextFile): { cells: Cell[]; title?: string } {
  const { data } = notebook.safeParse(parseJson(file, text));
  const cells = data?.cells ?? data?.worksheets?.flatMap((sheet) => sheet.cells);
  if (!data || !cells) throw damaged(file, 1, "it has no readable cells");
  const { title, kernelspec, language_info: info } = data.metadata;
  const spoken = kernelspec?.language ?? info?.name;
  if (!spoken || /python/i.test(spoken)) return { cells, title };
  const hint = "Move it out of the folder, or skip it.";
  throw new HerbariumError({ file, line: 1, message: `this notebook is in ${spoken}`, hint });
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
