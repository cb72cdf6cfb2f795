/** The words for what Python has found out: values, usual mistakes, endless loops and files. */
import { practice as text } from "virtual:herbarium/practice";
import type { LineValue, Mistake, WrittenFile } from "../../../../../src/practice/explanation.ts";
import type { Loop } from "../../../../../src/practice/trace.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, type Child, element } from "../../../ui/element.ts";
import { download } from "../../../ui/files.ts";
import { notice, sentence } from "../../../ui/notices.ts";
import { lineLinks, onLine } from "./lines.ts";

/** A box for advice, which is neither a success nor a failure. */
export function tip(...children: readonly Child[]): HTMLElement {
  return element("div", { class: "hb-notice hb-tip" }, ...children);
}

export function valuesView(values: readonly LineValue[]): HTMLElement {
  const rows = values.map(({ name, text: value, type, length }) => {
    const size = length === undefined ? "" : `, ${t(text.length, { count: length })}`;
    return valueRow(name, value, element("small", {}, type + size));
  });
  return element("ul", { class: "hb-values", "aria-label": text.valuesInLine }, ...rows);
}

function valueRow(name: string, value: string, remark: Child): HTMLElement {
  return element("li", {}, element("code", {}, `${name} = ${value}`), " ", remark);
}

/** It gives its line, unless that is `knownLine`. */
export function mistakeView(
  { kind, name, line, other = "" }: Mistake,
  knownLine?: number,
): HTMLElement {
  const words = t(text[kind], { name, other });
  return line === knownLine ? sentence(words) : onLine(line, words);
}

/** For those that raise no exception. `told` is one that an exception has named already. */
export function mistakesView(mistakes: readonly Mistake[], told?: Mistake): Child {
  const others = mistakes.filter(({ kind }) => kind !== told?.kind);
  if (others.length === 0) return false;
  return tip(...others.map((it) => mistakeView(it)));
}

export function loopView({ first, last, turns, condition, variables }: Loop): Child[] {
  const rows = variables.map(({ name, text: value, hasChanged }) =>
    valueRow(
      name,
      value,
      hasChanged ? element("small", {}, text.changing) : element("mark", {}, text.neverChanged),
    ),
  );
  const isStuck = variables.every(({ hasChanged }) => !hasChanged);
  const advice = {
    variables: isStuck ? text.loopStuck : text.loopMisses,
    alwaysTrue: text.loopAlwaysTrue,
    none: "",
  }[condition];
  return [
    element(
      "p",
      {},
      ...lineLinks([[first, last]]),
      text.colon,
      t(text.loopTurning, { count: turns }),
    ),
    rows.length > 0 && element("ul", { class: "hb-values" }, ...rows),
    advice !== "" && sentence(advice),
  ];
}

export function filesView(files: readonly WrittenFile[]): Child {
  const folds = files.map(({ path, bytes, text: content, isWhole }) => {
    const save = (): void => download(path.replace(/.*\//, ""), "text/plain", content ?? "");
    return element(
      "details",
      { class: "hb-written", open: files.length === 1 },
      element(
        "summary",
        {},
        element("code", {}, path),
        " ",
        element("small", {}, t(text.bytes, { count: bytes })),
      ),
      content === undefined
        ? sentence(text.notText)
        : element("pre", { tabindex: 0 }, content, !isWhole && "…"),
      content !== undefined &&
        isWhole &&
        button({ class: "hb-button hb-quiet", onclick: save }, strings.program.download),
    );
  });
  return (
    files.length > 0 &&
    notice(element("h3", {}, t(text.written, { count: files.length })), ...folds)
  );
}
