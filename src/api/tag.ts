import { z } from "zod";
import { readTagSettings } from "../catalogue/tag-settings.ts";
import { loadEngine, type Engine } from "../catalogue/tagging/engine.ts";
import { sourceOfBytes, tagWhole } from "../catalogue/tagging/tag-whole.ts";
import { HerbariumError, type Problem } from "../model/problem.ts";
import { toTags, type Span } from "../model/tags.ts";
import { checkOptions } from "./check-options.ts";

export interface TagOptions {
  /** `"full"` first removes comments, docstrings and the main guard. By default, `"none"`. */
  readonly cleanup?: "full" | "none" | undefined;
  /** The path of a TSV file. By default, the built-in table. */
  readonly taxonomy?: string | undefined;
  /** The paths of Markdown files that define features of your own. */
  readonly features?: readonly string[] | undefined;
}

export interface Tagging {
  /** The program after its cleanup, whose lines the spans count. */
  readonly source: string;
  readonly taxa: Readonly<Record<string, readonly Span[]>>;
  readonly labels: Readonly<Record<string, readonly Span[]>>;
  /** A syntax error is one of them. */
  readonly warnings: readonly Problem[];
}

const OPTIONS = z.strictObject({
  cleanup: z.enum(["full", "none"]).default("none"),
  taxonomy: z.string().optional(),
  features: z.array(z.string()).optional(),
});

/** Loading an engine takes as long as tagging fifty programs, so the last one is kept. */
let last: { readonly key: string; readonly engine: Promise<Engine> } | undefined;

/** Tags a Python program, given as text or as the bytes of its file. It is never run. */
export async function tag(source: string | Uint8Array, options: TagOptions = {}): Promise<Tagging> {
  const settings = readTagSettings(checkOptions("tag", OPTIONS, options));
  const notices: Problem[] = [];
  const program = sourceOfBytes("<source>", bytesOf(source), (it) => notices.push(it));
  const key = JSON.stringify(settings);
  if (last?.key !== key) last = { key, engine: loadEngine(settings) };
  try {
    const { labelling, taxa, labels, warnings } = await tagWhole(program, await last.engine);
    return {
      source: labelling.source,
      taxa: Object.fromEntries(taxa),
      labels: Object.fromEntries(toTags(labels)),
      warnings: [...notices, ...warnings],
    };
  } catch (error) {
    // An engine that was stopped in the middle of a query cannot be trusted.
    last = undefined;
    throw error;
  }
}

function bytesOf(source: unknown): Buffer {
  // The byte order mark outranks a coding declaration, which no longer holds for decoded text.
  if (typeof source === "string") return Buffer.from(`\uFEFF${source}`);
  if (source instanceof Uint8Array) return Buffer.from(source);
  throw new HerbariumError({
    message: "tag() was given no program",
    hint: "Give it the text of a program, or the bytes of its file.",
  });
}
