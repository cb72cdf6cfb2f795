/** Finds the exhibits of a statement that may show a run. Only running the program can make sure. */
import { subtree } from "../../labels/syntax.ts";
import type { PythonParser } from "../../python/types.ts";
import type { Sample } from "../types.ts";
import { isLabel } from "./captions.ts";
import { subjectOf } from "../../sources/lexicon/captions.ts";
import { OUTPUT_LANGUAGES } from "./cell-outputs.ts";
import { runsIn } from "./commands.ts";
import type { Exhibit } from "./exhibits.ts";
import { calledName, definitionsOf } from "./names.ts";

/** What is known of the program whose samples are sought. */
export interface Clues {
  /** Empty if it is held back. */
  readonly code: string;
  /** The names that an example must use in order to be about it. */
  readonly tested: ReadonlySet<string>;
  readonly parser: PythonParser;
}

const TERMINAL = /^(|prose|none|console|terminal|(ba|z)?sh|(power)?shell(-?session)?|cmd|bat)$/;
const CODE = new Set(["Call", "FunctionDef", "ClassDef", "Import", "ImportFrom"]);
const LABELLED_LINE = /^([^:\n]{1,40}): *(.*)$/;

export function findSamples(exhibits: readonly Exhibit[], clues: Clues): Sample[] {
  return exhibits
    .flatMap((it) => splitAtLabels(it, clues.code))
    .flatMap((exhibit, rank, all): Sample[] => {
      if (isInput(exhibit, all[rank + 1])) return [];
      const above = all[rank - 1];
      const code = above && triesDefinitions(above, clues) ? above.text : undefined;
      const typed = above && !code && isInput(above, exhibit) ? above.text : undefined;
      const snippet = !code && above?.language === "python" ? above.text : undefined;
      // "Input: a whole number, on one line." describes what is typed.
      if (typed && above?.language === "prose" && isSentence(typed)) return [];
      return runsIn(exhibit.text).flatMap(({ command, text }) => {
        const isCertain = certaintyOf(exhibit, command !== undefined, clues);
        if (isCertain === undefined || text.trim() === "") return [];
        return { text, isCertain, ...(command ? { command } : { code }), typed, snippet };
      });
    });
}

/** `undefined` if it is no sample. */
function certaintyOf(exhibit: Exhibit, hasCommand: boolean, clues: Clues): boolean | undefined {
  const { text, language, caption } = exhibit;
  if (hasCommand) return language !== "prose";
  if (/^\s*>>> /m.test(text)) return undefined;
  const subject = subjectOf(caption);
  if (OUTPUT_LANGUAGES.has(language)) return subject !== "other" && subject !== "input";
  const isCode = subtree(clues.parser.parse(text).module).some(({ type }) => CODE.has(type));
  const mayBeRun = TERMINAL.test(language);
  if (isCode) return mayBeRun && clues.code !== "" && subject === "output" ? false : undefined;
  if (subject === "output" && (mayBeRun || isLabel(caption))) return language !== "prose";
  // The solution will tell. Without it, only the caption can.
  return mayBeRun && (clues.code !== "" || subject === "example") ? false : undefined;
}

/** "With a wrong input:" introduces a whole run, which no output follows. */
function isInput({ caption }: Exhibit, next: Exhibit | undefined): boolean {
  return subjectOf(caption) === "input" && subjectOf(next?.caption ?? "") === "output";
}

function isSentence(text: string): boolean {
  return /^(\S+\s+){3,}\S+[.:]\W*$/u.test(text.trim());
}

function triesDefinitions({ text, language }: Exhibit, { tested, parser }: Clues): boolean {
  if (language === "pycon") return false;
  const { module } = parser.parse(text);
  const calls = subtree(module).flatMap((node) => calledName(node) ?? []);
  return (
    calls.some((name) => tested.has(name)) &&
    !definitionsOf(module).some(({ name }) => tested.has(name))
  );
}

/** One block may hold "Input:" and "Output:", unless the program itself prints these words. */
function splitAtLabels(exhibit: Exhibit, code: string): Exhibit[] {
  const parts: { caption: string; lines: string[] }[] = [];
  for (const line of exhibit.text.trim().split("\n")) {
    const [, caption = "", rest] = LABELLED_LINE.exec(line) ?? [];
    const awaited = parts.length % 2 === 0 ? "input" : "output";
    if (subjectOf(caption) === awaited && !code.includes(`${caption}:`)) {
      parts.push({ caption, lines: rest ? [rest] : [] });
    } else if (parts.length === 0) return [exhibit];
    else parts.at(-1)?.lines.push(line);
  }
  if (parts.length % 2 === 1 || parts.some(({ caption }) => caption.split(" ").length > 3))
    return [exhibit];
  return parts.map(({ caption, lines }) => ({ ...exhibit, caption, text: lines.join("\n") }));
}
