/** Exercises, solutions and hints, whichever command, environment or switch marks them. */
import {
  namesExercise,
  namesHint,
  namesSolution,
  namesTeacherBox,
} from "../../lexicon/headings.ts";
import { enclose } from "../markdown/pieces.ts";
import { markdownOf, piecesOf, type Flow } from "../pages/flow.ts";
import type { Context, State } from "./context.ts";
import { speaksOfSolutions } from "./macros.ts";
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

/**
 * Whether a solution is kept off the page. Where the switch may lie in a file that is not read, it
 * is taken to be off. `definition` is that of its command or its environment.
 */
export function hidesSolution(state: State, definition?: Tokens): boolean {
  if (!definition) return !(state.printsSolutions ?? !state.hasUnreadSettings);
  const written = sourceOf(definition);
  if (/\\(comment|setbox|iffalse)\b|\{(comment|lrbox)\}/.test(written) && !/\\else/.test(written))
    return true;
  const tests = written.matchAll(
    /\\if(?:thenelse|toggle|bool|defined)?[\s{\\]*(?:boolean\{)?([a-zA-Z]*)/g,
  );
  return [...tests].some(([, name = ""]) => state.switches.get(name) !== !/^(hide|no)/.test(name));
}

/** What a class, a package or a command of theirs says of printing solutions. */
export function noteSettings(name: string, written: string, state: State): void {
  if (/^(no)?printanswers$/.test(name)) state.printsSolutions = name === "printanswers";
  else if (/\b(no|hide)(answers?|solutions?)\b|print\s*=\s*false/.test(written))
    state.printsSolutions = false;
  else if (/print\s*=\s*true/.test(written)) state.printsSolutions = true;
  else if (name === "documentclass") {
    if (/\[.*\banswers\b/s.test(written)) state.printsSolutions = true;
    state.hasUnreadSettings =
      !/\{((ext|scr|ams|ctex)?(art(icle|cl)?|rep(or|r)?t|book)|memoir|beamer)\}/.test(written);
  } else if (name === "usepackage")
    state.hasUnreadSettings ||= /\b(xsim|exsheets|answers|probsoln|exercises|exframe)\b|\//.test(
      written,
    );
  else if (name === "includecomment" && speaksOfSolutions(written)) state.printsSolutions = true;
}
