/** Reads LaTeX as TeX does, one token after the other, since a macro may stand for any part of the syntax. */
import type { TextFile } from "../../text/files.ts";
import type { Document } from "../document.ts";
import { formula, piecesOf, text, type Flow } from "../pages/flow.ts";
import { DEEPEST, readPage } from "../pages/read-page.ts";
import { readCommand } from "./commands.ts";
import type { Context, State } from "./context.ts";
import { readEnvironment } from "./environments.ts";
import { expand, noDefinitions } from "./macros.ts";
import { STAND_INS } from "./scan.ts";
import { Input, is, sourceOf, tokenise, type Token } from "./tokens.ts";
import { readVerbatim, texOf } from "./unread.ts";
import { LIGATURES, TABLE } from "./vocabulary.ts";

/** How many tokens macros may give: far more than any sheet needs, so only a runaway is stopped. */
const budgetOf = (source: string): number => 100_000 + 10 * source.length;

/** The `\end` of an environment whose definition has been expanded. No command can have this name. */
const ENDED = "end 2";

const UNTITLED = /\\((?:sub)*section)\{\s*\}/g;

export function readLatex(file: TextFile): Document {
  return readPage(file, (source, warn) => {
    const state: State = {
      ...noDefinitions(budgetOf(source)),
      open: [],
      printsSolutions: undefined,
      // Until a class says otherwise, this is a part of some other document.
      hasUnreadSettings: true,
      language: "",
      title: [],
      isCode: false,
      numbered: new Set(Array.from(source.matchAll(UNTITLED), ([, name]) => name)),
      exercises: [],
      warn,
    };
    const tokens = tokenise(source);
    const markOf = (side: string): number =>
      tokens.findIndex(
        (it, at) =>
          is(it, "command", side) && sourceOf(tokens.slice(at + 1, at + 2)) === "{document}",
      );
    const [begin, end] = [markOf(STAND_INS.begin), markOf(STAND_INS.end)];
    const stop = tokens.findIndex(
      (it, at) => at === end || (is(it, "command", "endinput") && at > begin),
    );
    // The preamble is read for what it defines.
    readUpTo(undefined, new Input(tokens.slice(0, Math.max(0, begin))), state, 0);
    state.open.push("document");
    const body = tokens.slice(begin < 0 ? 0 : begin + 2, stop < 0 ? undefined : stop);
    return piecesOf(readUpTo(undefined, new Input(body), state, 0));
  });
}

/** Stops after the end of the environment, or before that of one around it. */
function readUpTo(
  environment: string | undefined,
  input: Input,
  state: State,
  depth: number,
): Flow {
  if (depth > DEEPEST) throw new RangeError();
  const parts: Flow[] = [];
  const start = input.peek()?.line;
  let ended: string | undefined;
  if (environment !== undefined) state.open.push(environment);
  for (let token; ended === undefined && (token = input.next());) {
    if (is(token, "command", STAND_INS.end) || is(token, "command", ENDED))
      ended = takeEnd(token, environment, input, state);
    else parts.push(readToken(token, contextAt(token.line, input, state, depth + 1)));
  }
  if (environment === undefined) return parts.flat();
  state.open.pop();
  const message = `\\begin{${environment}} is never closed`;
  if (ended !== environment)
    state.warn({ line: start, message, hint: `End it with \\end{${environment}}.` });
  return parts.flat();
}

/** The environment that ends here, if one does. The end of an outer one is left for it to read. */
function takeEnd(
  token: Token,
  environment: string | undefined,
  input: Input,
  state: State,
): string | undefined {
  const { line } = token;
  const content = input.argument();
  const name = sourceOf(content);
  if (!state.open.includes(name)) return undefined;
  // The closing half of a definition comes first, since it may end what the other half began.
  const ending = is(token, "command", ENDED) ? undefined : state.environments.get(name)?.end;
  const mark: Token[] = [
    { type: "command", value: ENDED, line },
    { type: "group", content, line },
  ];
  if (ending || name !== environment)
    input.putBack([...expand(ending ?? [], [], line, state), ...mark]);
  return ending ? undefined : name;
}

function contextAt(line: number, input: Input, state: State, depth: number): Context {
  return {
    input,
    state,
    line,
    read: (tokens = []) => readUpTo(undefined, new Input(tokens), state, depth),
    readRest: (environment) => readUpTo(environment, input, state, depth),
  };
}

function readToken(token: Token, context: Context): Flow {
  const { input, state, line, read } = context;
  switch (token.type) {
    case "verbatim":
      return readVerbatim(token, state);
    case "group":
      return read(token.content);
    case "formula":
    case "display":
      return formula(line, texOf(token.content, state), token.type === "display");
    case "command":
      if (token.value === "ensuremath") return formula(line, texOf(input.argument(), state));
      return token.value === STAND_INS.begin
        ? readEnvironment(input.word(), context)
        : readCommand(token.value, context);
    default: {
      let { value } = token;
      if (value === "&" && TABLE.test(state.open.at(-1) ?? ""))
        return [{ kind: "break", mark: "cell" }];
      if (state.isCode) return [text(line, value === "~" ? " " : value)];
      while (LIGATURES.has(value + token.value) && input.skip(token.value)) value += token.value;
      return [text(line, LIGATURES.get(value) ?? value)];
    }
  }
}
