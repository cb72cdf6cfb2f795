import { namesExercise } from "../../lexicon/headings.ts";
import { enclose } from "../markdown/pieces.ts";
import {
  BREAK,
  formula,
  piecesOf,
  styled,
  text,
  wordsOf,
  type Break,
  type Flow,
} from "../pages/flow.ts";
import { heading, list, table } from "../pages/structures.ts";
import { box, boxName, numbered, readOptions } from "./boxes.ts";
import { hidesSolution } from "./settings.ts";
import type { Context } from "./context.ts";
import { expand, takeValues } from "./macros.ts";
import { sourceOf, type Input, type Tokens } from "./tokens.ts";
import { takeRest, texOf } from "./unread.ts";
import {
  BULLETS,
  CALLOUT,
  DRAWING,
  FORMULA,
  NUMBERS,
  TABLE,
  UNSEEN_PARAMETERS,
} from "./vocabulary.ts";

/** An unknown environment keeps its text. */
export function readEnvironment(name: string, context: Context): Flow {
  const { state, read } = context;
  const caption = wordsOf(read(state.theorems.get(name)))
    .trim()
    .toLowerCase();
  const role = boxName(caption) ?? boxName(name);
  if (role) return readBox(name, role, context);
  return readUnread(name, context) ?? readContent(name, caption, context);
}

function readBox(name: string, role: string, context: Context): Flow {
  const { input, state, readRest } = context;
  const macro = state.environments.get(name);
  const values = macro ? takeValues(macro, input) : [input.option(), takeTitle(role, input)];
  const options = values.map((value) => readOptions(value, context));
  const title = options.find((it) => /\p{L}{3}/u.test(wordsOf(it.title)))?.title ?? [];
  const isOff =
    state.excluded.has(name) ||
    (role === "solution" && hidesSolution(state, macro?.around ?? macro?.body));
  return box(
    role,
    numbered(role, title, state),
    withItems(readRest(name)),
    isOff,
    options[0]?.label,
  );
}

/** A formula, or what is never shown. */
function readUnread(name: string, { input, state, line }: Context): Flow | undefined {
  const macro = state.environments.get(name);
  const isOff = macro?.around
    ? hidesSolution(state, macro.around)
    : /\\comment\b/.test(sourceOf(macro?.body));
  if (DRAWING.test(name) || state.excluded.has(name) || isOff) {
    takeRest(name, input);
    return [BREAK];
  }
  if (!FORMULA.test(name)) return undefined;
  const tex = texOf(takeRest(name, input), state);
  const isAligned = /&|\\\\/.test(tex) && !tex.includes("\\begin");
  return formula(line, isAligned ? `\\begin{aligned}${tex}\\end{aligned}` : tex, true);
}

function readContent(name: string, caption: string, context: Context): Flow {
  const { input, state, line, read, readRest } = context;
  const macro = state.environments.get(name);
  if (macro) input.putBack(expand(macro.body, takeValues(macro, input), line, state));
  const [option] = input.arguments(macro ? "" : (UNSEEN_PARAMETERS.get(name) ?? "o"));
  const title = /block$|^frame$/.test(name) ? read(input.group()) : [];
  const content = readRest(name);
  if (/^quot(e|ation)$/.test(name))
    return enclose({ name: "quote", role: "quote" }, piecesOf(content));
  if (caption || CALLOUT.test(name))
    return box(
      caption || (/framed|shaded|box|block/.test(name) ? "callout" : name),
      title,
      content,
    );
  return (
    divided(name, option, content, context) ?? [
      BREAK,
      ...heading(line, 2, title),
      ...content,
      BREAK,
    ]
  );
}

/** The questions, the items or the cells of an environment that has such parts. */
function divided(
  name: string,
  option: Tokens | undefined,
  content: Flow,
  { state, line }: Context,
): Flow | undefined {
  if (name === "questions") {
    const [before, ...questions] = splitAt("question", content);
    const boxes = questions.flatMap(({ title, flow }) =>
      box("exercise", numbered("exercise", title, state), flow),
    );
    return [...(before?.flow ?? []), ...boxes];
  }
  if (BULLETS.test(name)) return withItems(content, null);
  if (NUMBERS.test(name))
    return withItems(content, Number(/start=(\d+)/.exec(sourceOf(option))?.[1] ?? 1));
  if (!TABLE.test(name)) return undefined;
  const rows = splitAt("row", content).map((row) => splitAt("cell", row.flow));
  return table(
    line,
    rows.map((cells) => cells.map(({ flow }) => flow)),
  );
}

/** An environment that another file defines may take a title, where a group could also be text. */
function takeTitle(role: string, input: Input): Tokens | undefined {
  return namesExercise(role) ? input.group() : undefined;
}

/** The items have bullets if their first number is `null`. */
function withItems(content: Flow, start: number | null = 1): Flow {
  const [before, ...items] = splitAt("item", content);
  const flows = items.map(({ title, flow }) => [...styled("strong", title), text(0, " "), ...flow]);
  return [BREAK, ...(before?.flow ?? []), ...list(flows, start ?? undefined)];
}

function splitAt(mark: Break["mark"], content: Flow): { title: Flow; flow: Flow }[] {
  const parts: { title: Flow; flow: Flow[number][] }[] = [{ title: [], flow: [] }];
  for (const part of content) {
    if (part.kind === "break" && part.mark === mark)
      parts.push({ title: part.title ?? [], flow: [] });
    else parts.at(-1)?.flow.push(part);
  }
  return parts;
}
