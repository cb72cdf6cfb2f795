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
  const { input, state, line, read, readRest } = context;
  const macro = state.environments.get(name);
  const caption = wordsOf(read(state.theorems.get(name))).trim();
  const role = boxName(caption) ?? boxName(name);
  if (role) {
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
  const isOff = macro?.around
    ? hidesSolution(state, macro.around)
    : /\\comment\b/.test(sourceOf(macro?.body));
  if (DRAWING.test(name) || state.excluded.has(name) || isOff) {
    takeRest(name, input);
    return [BREAK];
  }
  if (FORMULA.test(name)) {
    const tex = texOf(takeRest(name, input), state);
    return formula(
      line,
      /&|\\\\/.test(tex) && !tex.includes("\\begin") ? `\\begin{aligned}${tex}\\end{aligned}` : tex,
      true,
    );
  }
  if (macro) input.putBack(expand(macro.body, takeValues(macro, input), line, state));
  const option = macro ? undefined : input.arguments(UNSEEN_PARAMETERS.get(name) ?? "o")[0];
  const title = name.endsWith("block") || name === "frame" ? read(input.group()) : [];
  const content = readRest(name);

  if (name === "questions") {
    const [before, ...questions] = splitAt("question", content);
    return [
      ...(before?.flow ?? []),
      ...questions.flatMap(({ title, flow }) =>
        box("exercise", numbered("exercise", title, state), flow),
      ),
    ];
  }
  if (BULLETS.test(name) || NUMBERS.test(name))
    return withItems(
      content,
      NUMBERS.test(name) ? Number(/start=(\d+)/.exec(sourceOf(option))?.[1] ?? 1) : null,
    );
  if (TABLE.test(name))
    return table(
      line,
      splitAt("row", content).map((row) => splitAt("cell", row.flow).map(({ flow }) => flow)),
    );
  if (name === "quote" || name === "quotation")
    return enclose({ name: "quote", role: "quote" }, piecesOf(content));
  if (caption || CALLOUT.test(name))
    return box(
      caption.toLowerCase() || (/framed|shaded|box|block/.test(name) ? "callout" : name),
      title,
      content,
    );
  return [BREAK, ...heading(line, 2, title), ...content, BREAK];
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
