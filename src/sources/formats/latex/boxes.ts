/** Exercises, solutions and hints, whichever command, environment or switch marks them. */
import {
  namesExercise,
  namesHint,
  namesSolution,
  namesTeacherBox,
} from "../../lexicon/headings.ts";
import { enclose } from "../markdown/pieces.ts";
import { BREAK, markdownOf, piecesOf, text, wordsOf, type Flow } from "../pages/flow.ts";
import { heading } from "../pages/structures.ts";
import type { Context, State } from "./context.ts";
import { hidesSolution } from "./settings.ts";
import { sourceOf, type Tokens } from "./tokens.ts";

/** The name of a box that has a role, from that of its command or its environment. */
export function boxName(written: string): string | undefined {
  const name = written.replace(/\*$|(or(box|lines|dottedlines|grid))$/, "").toLowerCase();
  if (namesSolution(name) || /^(sol|soln|corr)$/.test(name)) return "solution";
  if (namesExercise(name) || namesHint(name) || namesTeacherBox(name)) return name;
  return namesExercise(`${name} 1`) ? "exercise" : undefined;
}

export function box(
  name: string,
  title: Flow,
  content: Flow,
  isSwitchedOff = false,
  label?: string,
): Flow {
  const written = markdownOf(title);
  // A number alone counts points, or gives the height of the space that is left for the answer.
  const hasTitle = name !== "solution" && /\p{L}{3}/u.test(written);
  return enclose(
    { name, title: hasTitle ? written : undefined, label, isSwitchedOff },
    piecesOf(content),
  );
}

/** Exercises without a title are counted later, which misses those that have one. */
export function numbered(role: string, title: Flow, { exercises }: State): Flow {
  if (!namesExercise(role)) return title;
  const hasTitle = wordsOf(title).trim() !== "";
  const number = exercises.push(hasTitle);
  return hasTitle || !exercises.includes(true)
    ? title
    : [text(0, `${capitalised(role)} ${number}`)];
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `[title=Tides, label=ex:tides]`, as the packages for exercises take it, or a plain title. */
export function readOptions(
  tokens: Tokens | undefined,
  { read }: Context,
): { title: Flow; label?: string | undefined } {
  const written = sourceOf(tokens);
  if (!tokens || !/^\s*[\w -]+=/.test(written)) return { title: read(tokens) };
  const valueOf = (keys: RegExp): Tokens => {
    const at = tokens.findIndex((it) => it.type === "text" && keys.test(it.value));
    const rest = at < 0 ? [] : tokens.slice(at + 1);
    const end = rest.findIndex((it) => sourceOf([it]) === ",");
    return rest.slice(
      rest.findIndex((it) => sourceOf([it]) === "=") + 1,
      end < 0 ? undefined : end,
    );
  };
  const label = sourceOf(valueOf(/^(label|ref)$/)).replace(/[{}\s]/g, "");
  return { title: read(valueOf(/^(title|subtitle|name)$/)), label: label || undefined };
}

/** A command that some other file defines, and whose name says what it marks. */
export function readBoxCommand(name: string, { input, state, line, read }: Context): Flow {
  const option = input.peek()?.type === "text" ? input.option() : undefined;
  const role = boxName(name);
  if (role && namesExercise(role)) {
    const number = (state.counters.get(name) ?? 0) + 1;
    state.counters.set(name, number);
    return readExerciseCommand(
      `${capitalised(role)} ${number}`,
      read(input.group() ?? option),
      line,
    );
  }
  if (role && input.peek()?.type === "group")
    return box(role, [], read(input.argument()), role === "solution" && hidesSolution(state));
  if (role !== "solution") return [];
  return heading(line, 6, [text(line, capitalised(name))]);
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
