/** The commands that act within a line. */
import { image, link, literal, styled, text, wordsOf, type Flow } from "../pages/flow.ts";
import type { Context } from "./context.ts";
import { sourceOf } from "./tokens.ts";
import { ACCENTS, DECLARATIONS, STYLES, SYMBOLS } from "./vocabulary.ts";

export function readInline(name: string, context: Context): Flow | undefined {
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

function withStyle(style: string, { state }: Context, read: () => Flow): Flow {
  if (style !== "code") return styled(style, read());
  const wasCode = state.isCode;
  state.isCode = true;
  const flow = read();
  state.isCode = wasCode;
  return flow.map((it) => (it.kind === "text" ? literal(it.line, it.text) : it));
}
