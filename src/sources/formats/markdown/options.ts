import { findLine, indentOf, type Line } from "./lines.ts";

export interface Options {
  readonly options: ReadonlyMap<string, string>;
  readonly body: readonly Line[];
}

const MYST_OPTION = /^\s*:[\w-]+:(\s|$)/;
const QUARTO_OPTION = /^\s*#\s?\|/;
const RULE = /^\s*---+\s*$/;
const ENTRY = /^\s*:?([\w.-]+)\s*[:=](.*)$/;

/** Splits off the options at the top of a MyST directive: `:key: value` lines, or a YAML block. */
export function takeMystOptions(lines: readonly Line[]): Options {
  const closing = RULE.test(lines[0]?.text ?? "")
    ? findLine(lines, 1, (it) => RULE.test(it))
    : lines.length;
  const end =
    closing < lines.length ? closing + 1 : findLine(lines, 0, (it) => !MYST_OPTION.test(it));
  return split(lines, end, RULE);
}

/** Splits off the `#| key: value` lines at the top of a Quarto cell. */
export function takeQuartoOptions(lines: readonly Line[]): Options {
  const first = findLine(lines, 0, (text) => text.trim() !== "");
  const end = findLine(lines, first, (text) => !QUARTO_OPTION.test(text));
  return split(lines, end > first ? end : 0, QUARTO_OPTION);
}

/**
 * Not read as YAML, since a slip in one option must not cancel another that hides the cell. The key
 * of an option within another is `outer.inner`.
 */
function split(lines: readonly Line[], end: number, margin: RegExp): Options {
  const options = new Map<string, string>();
  let key = "";
  let parent: { key: string; indent: number } | undefined;
  for (const line of lines.slice(0, end)) {
    const text = line.text.replace(margin, "");
    const [, name, value = text] = ENTRY.exec(text) ?? [];
    const indent = indentOf(text);
    if (name !== undefined) {
      if (parent && indent <= parent.indent) parent = undefined;
      key = `${parent ? `${parent.key}.` : ""}${name.toLowerCase()}`;
      if (value.trim() === "") parent ??= { key, indent };
    }
    const whole = `${options.get(key) ?? ""} ${value}`.trim();
    options.set(key, whole.replace(/^(["'])(.*)\1$/, "$2"));
  }
  return { options, body: lines.slice(end) };
}
