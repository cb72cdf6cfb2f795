import { practice as text } from "virtual:herbarium/practice";
import { type State, stateAt } from "../../../../../../src/practice/timeline.ts";
import type { Trace } from "../../../../../../src/practice/trace.ts";
import { t } from "../../../../site/runtime.ts";
import { followLineLinks } from "../../../../ui/editor/line-links.ts";
import { type Child, element, setChildren } from "../../../../ui/element.ts";
import { danger } from "../../../../ui/notices.ts";
import type { Analysis } from "../../../../ui/tagging/analyse.ts";
import type { CodeView } from "../console.ts";
import { iconButton } from "../icons.ts";
import { explainError } from "../messages.ts";
import { Screen } from "../screen.ts";
import { rowView } from "../terminal.ts";
import { conceptChips } from "./concepts.ts";
import { memoryView } from "./memory.ts";
import { loadStyles } from "../load-styles.ts";
import styles from "./stepper.css?url&no-inline";

await loadStyles(styles);

/** Goes forwards and back through a trace. */
export class Stepper {
  readonly element: HTMLElement;
  readonly #trace: Trace;
  readonly #slider: HTMLInputElement;
  readonly #count = element("span", { class: "hb-step-count", "aria-hidden": "true" });
  readonly #event = element("strong", {});
  readonly #concepts = element("span", { class: "hb-chips" });
  readonly #memory = element("div", {
    class: "hb-memory",
    role: "group",
    "aria-label": text.variables,
    tabindex: 0,
  });
  readonly #output = element("pre", { role: "group", "aria-label": text.outputSoFar, tabindex: 0 });
  readonly #error = element("div", { class: "hb-step-error" });
  #analysis: Analysis | undefined;
  #view: CodeView | undefined;

  /** The concepts of each line show once the analysis has come. */
  constructor(trace: Trace, analysis: Promise<Analysis | undefined>) {
    this.#trace = trace;
    const max = trace.moments.length;
    const oninput = (): void => this.#draw();
    this.#slider = element("input", {
      type: "range",
      min: 1,
      max,
      value: 1,
      "aria-label": text.stepSlider,
      oninput,
    });
    const hasOutput = trace.moments.some(({ output }) => output.length > 0);
    this.element = element(
      "div",
      { class: "hb-stepper", role: "group", "aria-label": text.stepper },
      this.#controls(),
      element("p", { class: "hb-step-event" }, this.#event, this.#concepts, this.#count),
      this.#error,
      element(
        "div",
        { class: "hb-step-panes" },
        element("div", {}, element("h3", {}, text.variables), this.#memory),
        hasOutput && element("div", {}, element("h3", {}, text.outputSoFar), this.#output),
      ),
    );
    this.element.onkeydown = (event) => this.#onKey(event);
    followLineLinks(this.#error, (line) => this.#view?.goTo(line));
    void analysis.then((it) => {
      this.#analysis = it;
      this.#draw();
    });
  }

  open(before: HTMLElement, view: CodeView): void {
    this.#view = view;
    before.before(this.element);
    this.#draw();
    this.#slider.focus({ preventScroll: true });
  }

  close(): void {
    this.#view?.markStep(undefined);
    this.#view = undefined;
    this.element.remove();
  }

  #controls(): HTMLElement {
    const leave = (): void => this.#leave();
    return element(
      "div",
      { class: "hb-step-controls" },
      iconButton("first", text.firstStep, () => this.#move(-Infinity)),
      iconButton("left", text.previousStep, () => this.#move(-1)),
      this.#slider,
      iconButton("right", text.nextStep, () => this.#move(1)),
      iconButton("last", text.lastStep, () => this.#move(Infinity)),
      iconButton("close", text.closeStepper, leave),
    );
  }

  /** The slider has these keys by itself, and the panes scroll with them. */
  #onKey(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      Home: -Infinity,
      End: Infinity,
    };
    const by = moves[event.key];
    if (event.key === "Escape") this.#leave();
    if (by === undefined || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    this.#move(by);
  }

  #leave(): void {
    this.#view?.focus();
    this.close();
  }

  #move(by: number): void {
    const step = this.#slider.valueAsNumber + by;
    this.#slider.valueAsNumber = Math.max(1, Math.min(step, this.#trace.moments.length));
    this.#draw();
  }

  #draw(): void {
    const { moments, error } = this.#trace;
    const number = this.#slider.valueAsNumber;
    const state = stateAt(this.#trace, number - 1);
    if (!state || !this.#view) return;
    const count = t(text.stepCount, { number, count: moments.length });
    this.#count.textContent = count;
    this.#event.textContent = eventWords(state);
    this.#slider.ariaValueText = `${count}. ${eventWords(state)}`;
    setChildren(
      this.#concepts,
      ...(state.event === "line" ? conceptChips(this.#analysis, state.line) : []),
    );
    setChildren(this.#memory, ...memoryView(state, stateAt(this.#trace, number - 2)));
    setChildren(this.#output, ...outputView(state));
    setChildren(this.#error, error && number === moments.length && danger(...explainError(error)));
    this.#output.scrollTop = this.#output.scrollHeight;
    this.#revealChange();
    this.#view.markStep(state.event === "end" ? undefined : state.line);
  }

  #revealChange(): void {
    const changed = [...this.#memory.querySelectorAll("[data-changed]")].at(-1);
    const pane = this.#memory.getBoundingClientRect();
    const { top, bottom } = changed?.getBoundingClientRect() ?? pane;
    if (top < pane.top || bottom > pane.bottom)
      this.#memory.scrollTop += top - pane.top - pane.height / 3;
  }
}

function eventWords({ event, line, value = "", calls }: State): string {
  const words = {
    line: text.aboutToRun,
    return: text.returning,
    exception: text.raising,
    end: text.finished,
  };
  return t(words[event], { line: String(line), name: calls.at(-1)?.name ?? "", type: value });
}

function outputView({ output }: State): Child[] {
  const screen = new Screen();
  for (const { text: part, isTyped } of output) screen[isTyped ? "type" : "print"](part);
  return screen.rows.map((row, rank) => rowView(row, rank < screen.rows.length - 1));
}
