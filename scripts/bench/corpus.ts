/** Makes the benchmark's inputs from a corpus, without changing the corpus. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A name with an inner underscore that a program defines or assigns. */
const OWN_NAME = /(?<=\bdef )[a-z]+_\w+|\b[a-z]+_\w+(?= = )/g;

function pythonFiles(corpus: string): string[] {
  const paths = readdirSync(corpus, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => path.endsWith(".py")).sort();
}

/** Latin-1 lets any bytes through unchanged. */
export function copyCorpus(
  corpus: string,
  to: string,
  edit = (code: string): string => code,
): void {
  for (const path of pythonFiles(corpus)) {
    mkdirSync(dirname(join(to, path)), { recursive: true });
    writeFileSync(join(to, path), edit(readFileSync(join(corpus, path), "latin1")), "latin1");
  }
}

/** Each copy has names of its own and one more statement, so that no cache can merge two. */
export function multiplyCorpus(corpus: string, to: string, copies: number): void {
  for (let copy = 0; copy < copies; copy++) {
    copyCorpus(
      corpus,
      join(to, `copy_${copy}`),
      (code) => `${rename(code, copy)}\ncopy = ${copy}\n`,
    );
  }
}

/** One program of about that many lines: the same stretch of the corpus, repeated and renamed. */
export function longProgram(sources: readonly string[], stretch: number, repeats: number): string {
  const lines: string[] = [];
  for (const source of sources) {
    const more = source.split("\n");
    if (lines.length + more.length <= stretch) lines.push(...more);
  }
  return Array.from({ length: repeats }, (_, copy) => rename(lines.join("\n"), copy)).join("\n");
}

function rename(code: string, copy: number): string {
  const names = new Set(code.match(OWN_NAME));
  return code.replace(/\b\w+\b/g, (word) => (names.has(word) ? `${word}_${copy}` : word));
}
