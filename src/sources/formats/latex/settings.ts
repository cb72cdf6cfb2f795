/** What a preamble says of solutions and of listings. */
import type { State } from "./context.ts";
import { speaksOfSolutions } from "./macros.ts";
import { sourceOf, type Tokens } from "./tokens.ts";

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

export function languageIn(options: string): string {
  return (
    /language\s*=\s*\{?(?:\[\w*\])?(\w+)/.exec(options)?.[1] ??
    (/python/i.test(options) ? "python" : "")
  );
}
