/** What is passed on as it was written: formulas and listings. */
import { codePiece } from "../markdown/code.ts";
import { dedentAll } from "../markdown/lines.ts";
import { literal, type Flow } from "../pages/flow.ts";
import { box, boxName } from "./boxes.ts";
import type { State } from "./context.ts";
import { expand, takeValues } from "./macros.ts";
import { STAND_INS, type Verbatim } from "./scan.ts";
import { hidesSolution, languageIn } from "./settings.ts";
import { Input, is, sourceOf, type Token, type Tokens } from "./tokens.ts";
import { DRAWING } from "./vocabulary.ts";

/** The tokens up to the end of an environment, unread. */
export function takeRest(name: string, input: Input): Tokens {
  const tokens: Token[] = [];
  for (let token = input.next(); token; token = input.next()) {
    const closes =
      is(token, "command", STAND_INS.end) && sourceOf([input.peek() ?? token]) === `{${name}}`;
    if (closes) break;
    tokens.push(token);
  }
  input.next();
  return tokens;
}

/** The source of a formula, with the document's own commands expanded. */
export function texOf(tokens: Tokens, state: State): string {
  function expanded(content: Tokens): Tokens {
    const input = new Input(content);
    const result: Token[] = [];
    for (let token = input.next(); token; token = input.next()) {
      const macro = token.type === "command" ? state.commands.get(token.value) : undefined;
      if (macro) input.putBack(expand(macro.body, takeValues(macro, input), token.line, state));
      else if (is(token, "command", "label")) input.argument();
      else if (token.type === "command" && /^(par|ensuremath|mbox)$/.test(token.value))
        result.push({ ...token, value: token.value === "mbox" ? "text" : "relax" });
      else result.push("content" in token ? { ...token, content: expanded(token.content) } : token);
    }
    return result;
  }
  return sourceOf(expanded(tokens));
}

export function readVerbatim({ name, options, code, line }: Verbatim, state: State): Flow {
  if (name === "verb") return [literal(line, code)];
  if (DRAWING.test(name)) return [];
  const first = line + options.split("\n").length - 1;
  const lines = code.split("\n").map((text, index) => ({ text, line: first + index }));
  const own = name === "minted" ? /\{(\w+)\}$/.exec(options)?.[1] : languageIn(options);
  const implied = /^i?py/i.test(name)
    ? "python"
    : /verbatim|alltt|console/i.test(name)
      ? ""
      : state.language;
  const piece = codePiece(line, dedentAll(lines), own || implied);
  const isSolution = boxName(name) === "solution";
  return isSolution || state.excluded.has(name)
    ? box(
        isSolution ? "solution" : "",
        [],
        [piece],
        state.excluded.has(name) || hidesSolution(state),
      )
    : [piece];
}
