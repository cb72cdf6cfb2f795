import { extensionOf } from "../../../model/file-kinds.ts";
import { namesExercise } from "../../lexicon/headings.ts";
import { includeOf } from "../markdown/dialects/includes.ts";
import {
  BREAK,
  image,
  lineBreak,
  link,
  literal,
  styled,
  text,
  wordsOf,
  type Flow,
} from "../pages/flow.ts";
import { heading } from "../pages/structures.ts";
import { box, boxName, hidesSolution, noteSettings } from "./boxes.ts";
import { takeConditional, type Branches } from "./conditionals.ts";
import type { Context } from "./context.ts";
import { define, expand, speaksOfSolutions, takeValues } from "./macros.ts";
import { sourceOf } from "./tokens.ts";
import * as vocabulary from "./vocabulary.ts";

const { ACCENTS, DECLARATIONS, HEADINGS, STYLES, SYMBOLS, UNSEEN_ARGUMENTS } = vocabulary;

/** An unknown command gives nothing, and its arguments are read as the text that follows it. */
export function readCommand(name: string, context: Context): Flow {
  const { input, state } = context;
  const branches = takeConditional(name, input, state);
  if (branches) return readBranch(branches, context);
  if (define(name, input, state)) return [];
  if (/^[a-z]/i.test(name)) input.skip("*");
  return (
    readDefined(name, context) ??
    readStructure(name, context) ??
    readInline(name, context) ??
    readOther(name, context)
  );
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

function readStructure(name: string, context: Context): Flow | undefined {
  const { input, state, line, read } = context;
  const depth = HEADINGS.get(name);
  if (depth) {
    const number = (state.counters.get(name) ?? 0) + 1;
    state.counters.set(name, number);
    const title = read(input.arguments("om")[1]);
    return heading(
      line,
      Number(depth),
      wordsOf(title).trim() ? title : [text(line, String(number))],
    );
  }
  if (name === "maketitle") return heading(line, 1, read(state.title));
  if (state.open.includes("questions") && /^(bonus)?(titled)?question$/.test(name)) {
    const title = name.includes("titled") ? read(input.argument()) : [];
    input.option();
    return [{ kind: "break", mark: "question", title }];
  }
  if (vocabulary.ITEM.test(name)) {
    const label = input.option();
    return [{ kind: "break", mark: "item", title: name === "item" ? read(label) : [] }];
  }
  if (name === "\\" || name === "tabularnewline" || name === "newline") {
    input.skip("*");
    if (input.peek()?.type !== "space") input.option();
    const endsRow = name !== "newline" && vocabulary.TABLE.test(state.open.at(-1) ?? "");
    return [endsRow ? { kind: "break", mark: "row" } : lineBreak(line)];
  }
  if (vocabulary.LISTING_FILE.test(name)) {
    const path = sourceOf(input.arguments(name === "inputminted" ? "omm" : "om").at(-1));
    return [includeOf(line, path.trim().replaceAll("\\_", "_"))];
  }
  if (!/^(input|include|subfile)$/.test(name)) return undefined;
  const path = input.word();
  state.hasUnreadSettings ||= !state.open.includes("document");
  return [includeOf(line, extensionOf(path) ? path : `${path}.tex`)];
}

function readInline(name: string, context: Context): Flow | undefined {
  const { input, state, line, read } = context;
  const [style, declared] = [STYLES.get(name), DECLARATIONS.get(name)];
  if (style) return withStyle(style, context, () => read(input.arguments("om")[1]));
  if (declared) {
    if (input.peek()?.type === "space") input.next();
    return withStyle(declared, context, () => context.readRest());
  }
  const [symbol, accent] = [SYMBOLS.get(name), ACCENTS.get(name)];
  if (symbol !== undefined) {
    if (
      /^[a-z]+$/i.test(name) &&
      /[\p{L}\\_]$/u.test(symbol) &&
      symbol.length === 1 &&
      input.peek()?.type === "space"
    )
      input.next();
    return [text(line, symbol)];
  }
  if (accent) {
    const letter = wordsOf(read(input.argument()));
    return [text(line, letter ? (letter + accent).normalize() : name)];
  }
  if (/^[^a-z]/i.test(name)) return [text(line, name)];
  if (name === "url" || name === "href") {
    const url = input.word().replace(/\\(?=\W|_)/g, "");
    return link(url, name === "url" ? [text(line, url)] : read(input.argument()));
  }
  if (name === "includegraphics") return [image(line, sourceOf(input.arguments("om")[1]))];
  if (name === "footnote")
    return [text(line, " ("), ...read(input.arguments("om")[1]), text(line, ")")];
  if (name === "enquote") return [text(line, "“"), ...read(input.argument()), text(line, "”")];
  if (/^((eq|page|auto|c|C|name|v)?ref|cite[pt]?)$/.test(name))
    return styled("em", [text(line, sourceOf(input.arguments("om")[1]).replace(/^\w+[:.]/, ""))]);
  const counter = /^(arabic|value|[rR]oman|[aA]lph)$/.test(name)
    ? input.word()
    : name.replace(/^the/, "");
  const count = counter === name ? undefined : state.counters.get(counter);
  return count === undefined ? undefined : [text(line, String(count))];
}

function withStyle(style: string, { state, line }: Context, read: () => Flow): Flow {
  if (style !== "code") return styled(style, read());
  const wasCode = state.isCode;
  state.isCode = true;
  const flow = read();
  state.isCode = wasCode;
  return flow.map((it) => (it.kind === "text" ? literal(it.line || line, it.text) : it));
}

function readOther(name: string, context: Context): Flow {
  const { input, state, line, read } = context;
  if (name === "title") state.title = input.arguments("om")[1] ?? [];
  if (vocabulary.ENDS_PARAGRAPH.test(name)) return [BREAK];
  if (/^[vh]skip$/.test(name)) (input.arguments("m"), input.next());
  const signature = name === "documentclass" ? "om" : UNSEEN_ARGUMENTS.get(name);
  const values = input.arguments(signature ?? "");
  const written = values
    .map((it, i) => (signature?.[i] === "o" ? `[${sourceOf(it)}]` : `{${sourceOf(it)}}`))
    .join("");
  noteSettings(name, written, state);
  if (name === "lstdefinestyle") state.language ||= languageIn(input.word());
  if (name === "lstset") state.language = languageIn(written) || state.language;
  if (signature) return [];

  const option = input.peek()?.type === "text" ? input.option() : undefined;
  const role = boxName(name);
  if (role && namesExercise(role)) {
    const number = (state.counters.get(name) ?? 0) + 1;
    state.counters.set(name, number);
    return readExerciseCommand(
      `${role.replace(/^./, (it) => it.toUpperCase())} ${number}`,
      read(input.group() ?? option),
      line,
    );
  }
  if (role && input.peek()?.type === "group")
    return box(role, [], read(input.argument()), role === "solution" && hidesSolution(state));
  if (role !== "solution") return [];
  return heading(line, 6, [
    text(
      line,
      name.replace(/^./, (it) => it.toUpperCase()),
    ),
  ]);
}

const LONGEST_TITLE = 60;

/** `\exercise{…}` gives a title, or else the whole statement. */
function readExerciseCommand(name: string, argument: Flow, line: number): Flow {
  const words = wordsOf(argument).trim();
  const isTitle =
    words.length <= LONGEST_TITLE && !/[.?]$/.test(words) && argument.every((it) => "text" in it);
  if (!isTitle) return [...heading(line, 4, [text(line, name)]), ...argument, BREAK];
  return heading(
    line,
    4,
    /\p{L}/u.test(words) ? [text(line, `${name}: `), ...argument] : [text(line, name)],
  );
}

export function languageIn(options: string): string {
  return (
    /language\s*=\s*\{?(?:\[\w*\])?(\w+)/.exec(options)?.[1] ??
    (/python/i.test(options) ? "python" : "")
  );
}
