/** Draws the calls and their variables. A value that can change is drawn once, however many names it has. */
import { practice as text } from "virtual:herbarium/practice";
import { groupBy } from "../../../../../../src/model/group-by.ts";
import type { State } from "../../../../../../src/practice/timeline.ts";
import type { Call, Compound, Value } from "../../../../../../src/practice/trace.ts";
import type { HighlightKind } from "../../../../../../src/python/types.ts";
import { t } from "../../../../site/runtime.ts";
import { type Child, element } from "../../../../ui/element.ts";
import { withCode } from "../../../../ui/inline-code.ts";
import { coloured } from "../coloured.ts";

/** Tuples that hold each other twice could otherwise fill any page. */
const MOST_DRAWN = 400;
const DEEPEST = 6;
/** Of those in `tokens.css`. Each value with several names has one. */
const HUES = [235, 328, 55, 170, 288, 20];

/** `before` is the step before, from which it tells what has changed. */
export function memoryView(state: State, before: State | undefined): Child[] {
  const drawing = new Drawing(state, before);
  const [program, ...calls] = state.calls;
  const hasGlobals = program !== undefined && program.variables.length > 0;
  if (!hasGlobals && calls.length === 0) return [element("small", {}, text.noVariables)];
  return [
    hasGlobals && drawing.call(program),
    state.hiddenCalls > 0 &&
      element("small", {}, t(text.hiddenCalls, { count: state.hiddenCalls })),
    ...calls.map((call) => drawing.call(call)),
  ];
}

class Drawing {
  readonly #state: State;
  readonly #before: State | undefined;
  /** By number, each compound that is drawn, with the expression that reaches it there. */
  readonly #drawn = new Map<number, { readonly box: HTMLElement; readonly path: string }>();
  #count = 0;
  #shared = 0;

  constructor(state: State, before: State | undefined) {
    this.#state = state;
    this.#before = before;
  }

  call({ id, name, variables }: Call): HTMLElement {
    const { calls, event, value: result } = this.#state;
    const former = new Map(this.#before?.calls.find((it) => it.id === id)?.variables);
    const groups = groupBy(variables, ([variable, value]) =>
      this.#isMutable(value) ? `#${value}` : variable,
    );
    const rows = [...groups.values()].map((group) => this.#variable(group, former));
    const isCurrent = id === calls.at(-1)?.id;
    if (isCurrent && event === "return" && result !== undefined) {
      const value = this.#value(result, text.result, 0);
      rows.push(
        element(
          "div",
          { "data-changed": true },
          element("dt", {}, element("em", {}, text.result)),
          element("dd", {}, value),
        ),
      );
    }
    return element(
      "div",
      { class: "hb-call", "data-current": isCurrent, "data-function": name !== "" },
      name !== "" && element("h4", {}, `${name}()`),
      rows.length > 0 && element("dl", {}, ...rows),
    );
  }

  /** One row for all the names of a value. */
  #variable(group: Call["variables"], former: ReadonlyMap<string, Value>): HTMLElement {
    const [name = "", value = ""] = group[0] ?? [];
    const isChanged = this.#before !== undefined && group.some(([it]) => former.get(it) !== value);
    const isFirst = typeof value === "number" && !this.#drawn.has(value);
    const view = this.#value(value, name, 0);
    if (group.length > 1 && isFirst) this.#share(view);
    return element(
      "div",
      { "data-changed": isChanged },
      element("dt", {}, ...group.map(([it]) => element("div", {}, it))),
      element(
        "dd",
        {},
        view,
        group.length > 1 &&
          isFirst &&
          element("small", {}, t(text.severalNames, { count: group.length })),
        isChanged && element("small", {}, changeWords(former.get(name), value)),
      ),
    );
  }

  #value(value: Value, path: string, depth: number): HTMLElement {
    if (typeof value === "string") return element("code", {}, coloured(value, kindOf(value)));
    const compound = this.#state.compounds.get(value);
    const first = this.#drawn.get(value);
    if (first && compound?.isMutable) {
      const words = t(text.sameAs, { type: compound.type, name: first.path });
      return element(
        "span",
        { class: "hb-same", "data-hue": this.#share(first.box) },
        ...withCode(words),
      );
    }
    if (!compound || depth > DEEPEST || (this.#count += 1) > MOST_DRAWN)
      return element("code", {}, "…");
    const box = element("div", { class: "hb-compound", "data-layout": compound.layout });
    this.#drawn.set(value, { box, path });
    box.append(element("small", {}, compound.type), this.#items(value, compound, path, depth));
    return box;
  }

  #items(
    number: number,
    { layout, items, more }: Compound,
    path: string,
    depth: number,
  ): HTMLElement {
    const former = this.#before?.compounds.get(number)?.items;
    const cells = items.map(([label, value]) => {
      const isKept = former?.some((it) => it[1] === value && (layout === "set" || it[0] === label));
      const inner = layout === "object" ? `${path}.${label}` : `${path}[${label}]`;
      const tag = layout !== "set" && element("small", {}, label);
      return element(
        "li",
        { "data-changed": isKept === false },
        tag,
        this.#value(value, inner, depth + 1),
      );
    });
    const rest = more > 0 ? t(text.moreItems, { count: more }) : items.length === 0 && text.empty;
    const hasShrunk = former !== undefined && former.length > items.length;
    return element(
      "ul",
      { "data-changed": hasShrunk },
      ...cells,
      rest && element("li", {}, element("small", {}, rest)),
    );
  }

  #isMutable(value: Value): boolean {
    return typeof value === "number" && this.#state.compounds.get(value)?.isMutable === true;
  }

  /** Gives a box the colour that its other names will have. */
  #share(box: HTMLElement): string {
    return (box.dataset.hue ??= String(HUES[this.#shared++ % HUES.length]));
  }
}

function changeWords(was: Value | undefined, value: Value): string {
  if (was === undefined) return text.isNew;
  return typeof was === "string" && was !== value ? t(text.was, { value: was }) : text.isChanged;
}

function kindOf(value: string): HighlightKind | undefined {
  if (/^b?['"]/.test(value)) return "string";
  return /^(-?\d|(True|False|None)$)/.test(value) ? "number" : undefined;
}
