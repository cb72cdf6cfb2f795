/** Cuts out of a file of solutions the part that answers one statement. */
import { bareCode, definedNames } from "../conventions/guesses/unsolved.ts";
import type { CodeLine } from "../formats/document.ts";

/** A statement at the top of the file, with the comments and decorators above it. */
interface Chunk {
  readonly lines: CodeLine[];
  readonly binds: readonly string[];
  readonly uses: ReadonlySet<string>;
}

const WORD = /[\p{L}_][\p{L}\d_]*/gu;

/** The definitions of these names, with the imports, constants and helpers that they rely on. */
export function linesDefining(names: ReadonlySet<string>, lines: readonly CodeLine[]): CodeLine[] {
  const chunks = chunksOf(lines);
  const isNamed = ({ lines: own }: Chunk): boolean =>
    definedNames(textOf(own)).some((name) => names.has(name));
  const kept = new Set(chunks.filter(isNamed));
  for (const { uses } of kept)
    for (const chunk of chunks)
      if (chunk.binds.some((it) => it === "*" || uses.has(it))) kept.add(chunk);
  const part = chunks.filter((chunk) => kept.has(chunk)).flatMap((chunk) => chunk.lines);
  return part.slice(part.findIndex(isWritten), part.findLastIndex(isWritten) + 1);
}

const isWritten = ({ text }: CodeLine): boolean => text.trim() !== "";
const textOf = (lines: readonly CodeLine[]): string => lines.map(({ text }) => text).join("\n");

function chunksOf(lines: readonly CodeLine[]): Chunk[] {
  const runs: CodeLine[][] = [[]];
  let hasCode = false;
  let isInString = false;
  for (const line of lines) {
    const starts = !isInString && /^[^\s)\]}]/.test(line.text);
    if (starts && hasCode && !/^(else|elif|except|finally)\b/.test(line.text)) {
      runs.push([]);
      hasCode = false;
    }
    runs.at(-1)?.push(line);
    hasCode ||= starts && !/^[#@]/.test(line.text);
    if (line.text.split(/"""|'''/).length % 2 === 0) isInString = !isInString;
  }
  return runs.map((run) => {
    const [text, code] = [textOf(run), bareCode(textOf(run))];
    const [, imported, assigned] =
      /^(?:from \S+ )?import ([^]*)|^([^=(\n]+)=(?!=)/m.exec(code) ?? [];
    const bound = (imported ?? assigned)?.match(/[\p{L}\d_]+|\*/gu) ?? [];
    const defined = definedNames(text);
    // A formatted string may use names too.
    return { lines: run, binds: defined[0] ? defined : bound, uses: new Set(text.match(WORD)) };
  });
}
