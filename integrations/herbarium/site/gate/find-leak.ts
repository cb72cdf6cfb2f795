/** The last defence. It knows nothing of how a text may slip through: it searches the built site. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Program } from "../../../../src/catalogue/types.ts";
import { splitSection } from "../../../../src/model/file-kinds.ts";
import { textOf } from "../../../../src/sources/formats/blocks.ts";
import { createSearch } from "./search.ts";
import { isHeader, linesOfSolution, squeeze } from "./telltales.ts";

/** Shorter lines are the same in many programs, and shorter sentences in many statements. */
const SHORTEST_CODE = 24;
const SHORTEST_PROSE = 40;

/** Neither a page nor data: pictures, archives, and the site's own scripts. */
const OPAQUE = /\.(png|jpe?g|gif|webp|avif|ico|woff2?|ttf|wasm|zip|gz|pdf|m?js|css|map)$/i;
const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
};

/** By squeezed line, the file that holds it back. */
export type Secrets = ReadonlyMap<string, string>;

export interface Leak {
  /** In the content folder. */
  readonly file: string;
  /** In the output folder. */
  readonly page: string;
}

/** What a site says without any leak. It is only asked for if something is held back. */
interface Innocent {
  /** The texts of the interface and of the taxa. */
  ownTexts(): string[];
  /** The words of a published statement, as a reader sees them. */
  wordsOf(program: Program): string;
}

/**
 * The distinctive lines of all that did not pass the gate. Code that a published program also has
 * is no secret, nor is a sentence of any published text.
 */
export function listSecrets(
  collected: readonly Program[],
  published: readonly Program[],
  innocent: Innocent,
): Secrets {
  const byPath = new Map(published.map((program) => [program.path, program]));
  const [strict, lenient] = [new Map<string, string>(), new Map<string, string>()];
  for (const program of collected) {
    const shown = byPath.get(program.path);
    if (shown && lengthOf(shown) === lengthOf(program)) continue;
    const { file } = splitSection(program.path);
    // What an author hides from students may well stand in the statement that they get.
    const solution = shown && (shown.code !== "" || program.isSolutionHidden) ? lenient : strict;
    add(
      lenient,
      textsOf(program).flatMap((text) => text.split("\n")),
      SHORTEST_PROSE,
      file,
    );
    add(solution, linesOfSolution(program), SHORTEST_CODE, file);
  }
  if (strict.size + lenient.size === 0) return strict;
  const own = innocent.ownTexts();
  const statements = published.map((it) => innocent.wordsOf(it));
  strikeOut(strict, [...own, ...published.flatMap(codeOf)]);
  strikeOut(lenient, [...own, ...published.flatMap(textsOf), ...statements]);
  return new Map([...lenient, ...strict]);
}

/** Every file of a built site that holds a secret. */
export function findLeaks(output: string, secrets: Secrets): Leak[] {
  if (secrets.size === 0) return [];
  const search = createSearch(secrets.keys());
  const entries = readdirSync(output, { recursive: true, withFileTypes: true });
  return entries.flatMap((entry) => {
    if (!entry.isFile() || OPAQUE.test(entry.name)) return [];
    const page = join(entry.parentPath, entry.name);
    const [line] = search(squeeze(readable(page)));
    return line === undefined ? [] : { file: secrets.get(line) ?? "", page };
  });
}

function readable(file: string): string {
  const text = readFileSync(file, "utf8");
  if (!/\.(html?|xml|svg)$/i.test(file)) return text;
  return text
    .replace(/<[^>]*>/g, "")
    .replace(/&(?:#(x?[\da-f]{1,5})|(\w+));/gi, (whole, code?: string, name = "") =>
      code
        ? String.fromCodePoint(Number(code.replace(/^x/i, "0x")) || 32)
        : (ENTITIES[String(name)] ?? whole),
    );
}

function add(
  secrets: Map<string, string>,
  lines: readonly string[],
  shortest: number,
  file: string,
): void {
  for (const line of lines) {
    const squeezed = squeeze(line);
    const isDistinctive =
      squeezed.length >= shortest && /\p{L}/u.test(line) && !isHeader(line.trim());
    if (isDistinctive) secrets.set(squeezed, file);
  }
}

function strikeOut(secrets: Map<string, string>, texts: readonly string[]): void {
  const search = createSearch(secrets.keys());
  for (const text of secrets.size > 0 ? texts : [])
    for (const line of search(squeeze(text))) secrets.delete(line);
}

function textsOf({ title, code, starter = "", files, blocks }: Program): string[] {
  // A copy is left out of the site because it repeats its notebook, and has no secret of its own.
  const others = files.filter(
    ({ path, role }) => role !== "statement" && role !== "copy" && /\.py$/i.test(path),
  );
  return [title, code, starter, ...others.map(({ text }) => text), ...blocks.map(textOf)];
}

/** A statement whose own code is held back vouches for none. */
function codeOf(program: Program): string[] {
  const isOpen = program.publication === "all" || program.isSolutionHidden;
  const blocks = program.blocks.filter(
    (it) => isOpen && it.kind === "code" && /^py/.test(it.language),
  );
  return textsOf({ ...program, blocks });
}

function lengthOf(program: Program): number {
  return textsOf(program).reduce((sum, { length }) => sum + length, 0);
}
