/** The commands that act within a line. */
import { image, link, literal, styled, text, wordsOf, type Flow } from "../pages/flow.ts";
import type { Context } from "./context.ts";
import { sourceOf, type Tokens } from "./tokens.ts";
import { ACCENTS, DECLARATIONS, STYLES, SYMBOLS } from "./vocabulary.ts";

export function readInline(name: string, context: Context): Flow | undefined {
  const { input, read, readRest } = context;
  const [style, declared] = [STYLES.get(name), DECLARATIONS.get(name)];
  if (style) return withStyle(style, context, () => read(input.arguments("om")[1]));
  if (!declared) return readCharacter(name, context) ?? readReference(name, context);
  if (input.peek()?.type === "space") input.next();
  return withStyle(declared, context, readRest);
}

function readCharacter(name: string, { input, line, read }: Context): Flow | undefined {
  const [symbol, accent] = [SYMBOLS.get(name), ACCENTS.get(name)];
  if (symbol !== undefined) {
    // The space only ends the name of a letter, in the middle of its word.
    if (/^[\p{L}\\_]$/u.test(symbol) && input.peek()?.type === "space") input.next();
    return [text(line, symbol)];
  }
  if (!accent) return /^[^a-z]/i.test(name) ? [text(line, name)] : undefined;
  const letter = wordsOf(read(input.argument()));
  return [text(line, letter ? (letter + accent).normalize() : name)];
}

/** What leads elsewhere, quotes, or shows a counter. */
function readReference(name: string, { input, state, line, read }: Context): Flow | undefined {
  const argument = (): Tokens | undefined => input.arguments("om")[1];
  if (name === "url" || name === "href") {
    const url = input.word().replace(/\\(?=\W|_)/g, "");
    return link(url, name === "url" ? [text(line, url)] : read(input.argument()));
  }
  if (name === "includegraphics") return [image(line, sourceOf(argument()))];
  if (name === "footnote") return [text(line, " ("), ...read(argument()), text(line, ")")];
  if (name === "enquote") return [text(line, "“"), ...read(argument()), text(line, "”")];
  if (/^((eq|page|auto|c|C|name|v)?ref|cite[pt]?)$/.test(name))
    return styled("em", [text(line, sourceOf(argument()).replace(/^\w+[:.]/, ""))]);
  const counter = /^(arabic|value|[rR]oman|[aA]lph)$/.test(name)
    ? input.word()
    : name.replace(/^the/, "");
  const count = counter === name ? undefined : state.counters.get(counter);
  return count === undefined ? undefined : [text(line, String(count))];
}

function withStyle(style: string, { state }: Context, read: () => Flow): Flow {
  if (style !== "code") return styled(style, read());
  const wasCode = state.isCode;
  state.isCode = true;
  const flow = read();
  state.isCode = wasCode;
  return flow.map((it) => (it.kind === "text" ? literal(it.line, it.text) : it));
}
