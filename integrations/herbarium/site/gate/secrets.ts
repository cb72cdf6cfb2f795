/** Lists the lines that no file of the site may hold. */
import type { Program } from "../../../../src/catalogue/types.ts";
import { splitSection } from "../../../../src/model/file-kinds.ts";
import { groupBy } from "../../../../src/model/group-by.ts";
import {
  givesAway,
  isHeader,
  squeeze,
  telltalesOf,
} from "../../../../src/sources/exercises/secrecy/telltales.ts";
import { textOf } from "../../../../src/sources/formats/blocks.ts";
import type { Allowed } from "./allowed.ts";
import { createSearch } from "./search.ts";

/** Shorter lines are the same in many programs, and shorter sentences in many statements. */
const SHORTEST_CODE = 24;
const SHORTEST_PROSE = 40;
const SENTENCE = /(\p{L}+[,:;]? ){5}|[\p{sc=Han}\p{sc=Hira}]{12}/u;

export interface Secret {
  /** In the content folder. */
  readonly file: string;
  readonly line: number;
  readonly text: string;
  readonly program: Program;
  /** A line of `work` is one of a solution of which its author shows nothing. */
  readonly kind: "work" | "sentence" | "other";
}

/** By squeezed line. */
export type Secrets = ReadonlyMap<string, Secret>;

/** What a site says without any leak. It is only asked for if something is held back. */
interface Innocent {
  /** The texts of the interface and of the taxa. */
  ownTexts(): string[];
  /** The words of a published statement, as a reader sees them. */
  wordsOf(program: Program): string;
  /** The texts of the files of data that those statements bring in. */
  dataTexts(): string[];
  readonly allowed: Allowed;
}

/**
 * The distinctive lines of all that did not pass the gate. Code that a published program also has is
 * no secret, nor a sentence of a published statement, nor a line that a lesson or some data has by itself.
 */
export function listSecrets(
  collected: readonly Program[],
  published: readonly Program[],
  innocent: Innocent,
): Secrets {
  const byPath = new Map(published.map((program) => [program.path, program]));
  const all = collected.flatMap((program) => secretsOf(program, byPath.get(program.path)));
  const secrets = new Map(all.map((it) => [squeeze(it.text), it]));
  if (secrets.size === 0) return secrets;
  const search = createSearch(secrets.keys());
  const sentences = groupBy(
    [...secrets.values()].filter(({ kind }) => kind === "sentence"),
    ({ program }) => program,
  );

  /** Clears the lines that a text has, unless it `isCopy` of the program that they come from. */
  function clear(text: string, isCopy: (found: Secret[], program: Program) => boolean): void {
    const found = [...search(squeeze(text))].flatMap((line) => secrets.get(line) ?? []);
    for (const [program, own] of groupBy(found, (it) => it.program))
      if (!isCopy(own, program)) for (const it of own) secrets.delete(squeeze(it.text));
  }
  const hasSolution = (text: string, found: readonly Secret[], { code }: Program): boolean =>
    found.some(({ kind }) => kind === "work") && givesAway(text, telltalesOf(code));

  for (const { file, line, text } of all)
    if (innocent.allowed.line(file, line, text)) secrets.delete(squeeze(text));
  for (const text of [...innocent.ownTexts(), ...published.flatMap(codeOf)])
    clear(text, () => false);
  for (const page of published) {
    const text = [...textsOf(page), innocent.wordsOf(page)].join("\n");
    clear(
      text,
      (found, program) => program.path !== page.path && hasSolution(text, found, program),
    );
  }
  for (const text of innocent.dataTexts()) {
    clear(text, (found, program) => {
      const share = found.filter(({ kind }) => kind === "sentence").length;
      return share > (sentences.get(program)?.length ?? 0) / 2 || hasSolution(text, found, program);
    });
  }
  return secrets;
}

/** Where a line stands twice, the last of them is the one to report. */
function secretsOf(program: Program, shown: Program | undefined): Secret[] {
  if (shown && lengthOf(shown) === lengthOf(program)) return [];
  const { code, fileLines, blocks, statementPath, title } = program;
  const { file } = splitSection(program.path);
  const inFile = (line: number): number => fileLines?.[line - 1] ?? line;
  const linesOf = (path: string, text: string, lineOf: (rank: number) => number): Secret[] =>
    text.split("\n").map((it, rank) => {
      const kind = SENTENCE.test(it) ? "sentence" : "other";
      return { file: path, line: lineOf(rank), text: it, program, kind };
    });
  // What an author hides from students may well stand in the statement that they get.
  const kind = shown && (shown.code !== "" || program.isSolutionHidden) ? "other" : "work";
  const prose = [
    ...linesOf(statementPath, title, () => 1),
    ...blocks.flatMap((block) =>
      linesOf(statementPath, textOf(block), (rank) =>
        block.kind === "code" ? (block.lines[rank]?.line ?? 1) : block.line + rank,
      ).map((it): Secret => (block.kind === "code" ? { ...it, kind: "other" } : it)),
    ),
    ...codeFilesOf(program).flatMap(({ path, text }) => linesOf(path, text, (rank) => rank + 1)),
    ...linesOf(file, code, (rank) => inFile(rank + 1)),
  ];
  const work = telltalesOf(code)
    .filter(({ isWork }) => isWork)
    .map(({ text, line }): Secret => ({ file, line: inFile(line), text, program, kind }));
  const isDistinctive = (shortest: number) => (it: Secret) =>
    squeeze(it.text).length >= shortest && /\p{L}/u.test(it.text) && !isHeader(it.text.trim());
  return [
    ...prose.filter(isDistinctive(SHORTEST_PROSE)),
    ...work.filter(isDistinctive(SHORTEST_CODE)),
  ];
}

/** A copy is left out of the site because it repeats its notebook, and has no secret of its own. */
function codeFilesOf({ files }: Program): Program["files"] {
  return files.filter(
    ({ path, role }) => role !== "statement" && role !== "copy" && /\.py$/i.test(path),
  );
}

function textsOf(program: Program): string[] {
  const { title, code, starter = "", blocks } = program;
  return [
    title,
    code,
    starter,
    ...codeFilesOf(program).map(({ text }) => text),
    ...blocks.map(textOf),
  ];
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
