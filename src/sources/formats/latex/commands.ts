import { extensionOf } from "../../../model/file-kinds.ts";
import { includeOf } from "../markdown/dialects/includes.ts";
import { BREAK, lineBreak, text, wordsOf, type Flow } from "../pages/flow.ts";
import { heading } from "../pages/structures.ts";
import { box, boxName, readBoxCommand } from "./boxes.ts";
import { takeConditional, type Branches } from "./conditionals.ts";
import type { Context } from "./context.ts";
import { readInline } from "./inline.ts";
import { hidesSolution, languageIn, noteSettings } from "./settings.ts";
import { define } from "./define.ts";
import { expand, speaksOfSolutions, takeValues } from "./macros.ts";
import { sourceOf } from "./tokens.ts";
import * as vocabulary from "./vocabulary.ts";

const { HEADINGS, UNSEEN_ARGUMENTS } = vocabulary;

/** An unknown command gives nothing, and its arguments are read as the text that follows it. */
export function readCommand(name: string, context: Context): Flow {
  const { input, state } = context;
  const branches = takeConditional(name, context);
  if (branches) return readBranch(branches, context);
  if (define(name, input, state)) return [];
  if (/^[a-z]/i.test(name)) input.skip("*");
  for (const reader of [readDefined, readHeading, readBreak, readInclude, readInline]) {
    const flow = reader(name, context);
    if (flow) return flow;
  }
  return readOther(name, context);
}

/** In doubt a test fails, so that nothing is published which a switch may hide. */
function readBranch({ test, holds, then, otherwise }: Branches, { input, read }: Context): Flow {
  const hides = /^(hide|no)/i.test(test);
  const isOnSolutions = speaksOfSolutions(test);
  const isTaken = holds ?? (isOnSolutions && hides);
  const [shown, skipped] = isTaken ? [then, otherwise] : [otherwise, then];
  input.putBack(shown);
  // Definitions that are switched off must not take effect.
  const isSolution =
    isOnSolutions &&
    isTaken === hides &&
    !/\\(\w*def|let|\w*new\w+|\w+(true|false|comment)|printanswers)\b/.test(sourceOf(skipped));
  return isSolution ? box("solution", [], read(skipped), true) : [];
}

/** A standard command keeps its sense, however the document restyles it. */
function readDefined(name: string, context: Context): Flow | undefined {
  const { input, state, line, read } = context;
  const macro = state.commands.get(name);
  if (
    !macro ||
    HEADINGS.has(name) ||
    (/^(item|emph|maketitle|par|question|part)$/.test(name) && !macro.signature)
  )
    return undefined;
  const values = takeValues(macro, input);
  if (boxName(name) === "solution" && macro.signature.endsWith("m")) {
    const isDropped = !sourceOf(macro.body).includes(`#${values.length}`);
    return box("solution", [], read(values.at(-1)), isDropped || hidesSolution(state, macro.body));
  }
  input.putBack(expand(macro.body, values, line, state));
  return [];
}

function readHeading(name: string, { input, state, line, read }: Context): Flow | undefined {
  if (name === "maketitle") return heading(line, 1, read(state.title));
  const depth = HEADINGS.get(name);
  if (!depth) return undefined;
  const number = (state.counters.get(name) ?? 0) + 1;
  state.counters.set(name, number);
  const title = read(input.arguments("om")[1]);
  const label = wordsOf(title).trim() ? `${number}. ` : String(number);
  const lead = state.numbered.has(name) ? [text(line, label)] : [];
  return heading(line, Number(depth), [...lead, ...title]);
}

/** What starts a question, an item, a row or a line. */
function readBreak(name: string, { input, state, line, read }: Context): Flow | undefined {
  if (state.open.includes("questions") && /^(bonus)?(titled)?question$/.test(name)) {
    const title = name.includes("titled") ? read(input.argument()) : [];
    input.option();
    return [{ kind: "break", mark: "question", title }];
  }
  if (vocabulary.ITEM.test(name)) {
    const label = input.option();
    return [{ kind: "break", mark: "item", title: name === "item" ? read(label) : [] }];
  }
  if (!/^(\\|(tabular)?newline)$/.test(name)) return undefined;
  input.skip("*");
  if (input.peek()?.type !== "space") input.option();
  const endsRow = name !== "newline" && vocabulary.TABLE.test(state.open.at(-1) ?? "");
  return [endsRow ? { kind: "break", mark: "row" } : lineBreak(line)];
}

function readInclude(name: string, { input, state, line }: Context): Flow | undefined {
  if (vocabulary.LISTING_FILE.test(name)) {
    const path = sourceOf(input.arguments(name === "inputminted" ? "omm" : "om").at(-1));
    return [includeOf(line, path.trim().replaceAll("\\_", "_"))];
  }
  if (!/^(input|include|subfile)$/.test(name)) return undefined;
  const path = input.word();
  state.hasUnreadSettings ||= !state.open.includes("document");
  return [includeOf(line, extensionOf(path) ? path : `${path}.tex`)];
}

function readOther(name: string, context: Context): Flow {
  const { input, state } = context;
  if (name === "title") state.title = input.arguments("om")[1] ?? [];
  if (vocabulary.ENDS_PARAGRAPH.test(name)) return [BREAK];
  // Its length is a number and a unit, without braces.
  if (/^[vh]skip$/.test(name) && input.argument().length > 0) input.next();
  const signature = name === "documentclass" ? "om" : UNSEEN_ARGUMENTS.get(name);
  const values = input.arguments(signature ?? "");
  const written = values
    .map((it, i) => (signature?.[i] === "o" ? `[${sourceOf(it)}]` : `{${sourceOf(it)}}`))
    .join("");
  noteSettings(name, written, state);
  if (name === "lstdefinestyle") state.language ||= languageIn(input.word());
  if (name === "lstset") state.language = languageIn(written) || state.language;
  return signature ? [] : readBoxCommand(name, context);
}
