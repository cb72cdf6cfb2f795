import { practice as text } from "virtual:herbarium/practice";
import type { Puzzle, PuzzleLine } from "../../../../../../src/practice/puzzle.ts";
import { t } from "../../../../site/runtime.ts";
import { element } from "../../../../ui/element.ts";
import type { CodeView } from "../console.ts";
import { iconButton } from "../icons.ts";
import { codeOf, Row } from "./row.ts";
import { shuffled } from "./shuffle.ts";
import { loadStyles } from "../load-styles.ts";
import styles from "./puzzle.css?url&no-inline";

await loadStyles(styles);

/** By key, how many places a line goes down, and how many levels in. */
const MOVES: Readonly<Record<string, readonly [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** How far a line is dragged sideways for one level, in pixels. */
const LEVEL_WIDTH = 28;

/** The lines of a solution, to put in order with the keys, with four buttons, or by dragging. */
export class PuzzleView implements CodeView {
  readonly element: HTMLElement;
  readonly #list = element("ol", { "aria-label": text.puzzleLines, tabindex: 0 });
  readonly #news = element("p", { class: "hb-visually-hidden", "aria-live": "polite" });
  readonly #before: readonly Row[];
  readonly #loose: Row[];
  readonly #after: readonly Row[];
  readonly #solution: readonly PuzzleLine[];
  readonly #deepest: number;
  readonly #onChange: () => void;
  #chosen: Row | undefined;

  constructor({ before, loose, after }: Puzzle, onChange: () => void) {
    const given = (line: PuzzleLine): Row => new Row(line, false);
    const depths = loose.map(({ depth }) => depth);
    this.#before = before.map(given);
    this.#loose = shuffled(loose).map(
      (line) => new Row({ ...line, depth: Math.min(...depths) }, true),
    );
    this.#after = after.map(given);
    this.#solution = loose;
    this.#deepest = Math.max(3, ...depths) + 1;
    this.#onChange = onChange;
    this.#list.append(...this.#rows.map((row) => row.element));
    this.#list.oninput = () => this.#changed();
    for (const row of this.#loose) this.#listen(row);
    this.#choose(this.#loose[0]);
    const lead = this.#blank ? `${text.puzzleLead} ${text.puzzleBlank}` : text.puzzleLead;
    this.element = element(
      "div",
      { class: "hb-puzzle" },
      element("p", {}, lead),
      this.#list,
      this.#arrows(),
      this.#news,
    );
  }

  get code(): string {
    return this.#rows.map((row) => `${row.code}\n`).join("");
  }

  /** Whether it is the solution as its author wrote it. */
  get isAsWritten(): boolean {
    return this.#solution.every((line, rank) => codeOf(line) === this.#loose[rank]?.code);
  }

  get hasFocus(): boolean {
    return this.element.matches(":focus-within");
  }

  /** The field of the blank, while it is empty. */
  get unfilled(): HTMLInputElement | undefined {
    return this.#blank?.value.trim() === "" ? this.#blank : undefined;
  }

  focus(): void {
    this.#chosen?.handle?.focus();
  }

  goTo(line?: number): void {
    const [row] = this.#rowsAt(line, line);
    (row ?? this.#chosen)?.element.scrollIntoView({ block: "nearest" });
    (row ?? this.#chosen)?.handle?.focus();
  }

  markFault(line: number | undefined, last = line): void {
    this.#mark("data-fault", this.#rowsAt(line, last));
  }

  markStep(line: number | undefined): void {
    const rows = this.#rowsAt(line, line);
    this.#mark("data-step", rows);
    for (const row of rows)
      this.#list.scrollTop = row.element.offsetTop - this.#list.clientHeight / 3;
  }

  get #rows(): Row[] {
    return [...this.#before, ...this.#loose, ...this.#after];
  }

  get #blank(): HTMLInputElement | undefined {
    return this.#loose.find(({ blank }) => blank)?.blank;
  }

  #rowsAt(first = 0, last = 0): Row[] {
    let end = 0;
    return this.#rows.filter(({ code }) => {
      const start = end + 1;
      end += code.split("\n").length;
      return start <= last && first <= end;
    });
  }

  #mark(attribute: string, rows: readonly Row[]): void {
    for (const row of this.#rows) row.element.toggleAttribute(attribute, rows.includes(row));
  }

  #arrows(): HTMLElement {
    const move = (down: number, inward: number) => () =>
      this.#chosen && this.#shift(this.#chosen, down, inward);
    return element(
      "div",
      { class: "hb-puzzle-arrows", role: "group", "aria-label": text.moveChosen },
      iconButton("up", text.moveUp, move(-1, 0)),
      iconButton("down", text.moveDown, move(1, 0)),
      iconButton("left", text.outdent, move(0, -1)),
      iconButton("right", text.indent, move(0, 1)),
      element("small", {}, text.puzzleKeys),
    );
  }

  #listen(row: Row): void {
    const { element: item, handle } = row;
    item.addEventListener("focusin", () => this.#choose(row));
    handle?.addEventListener("keydown", (event) => {
      const move = MOVES[event.key];
      if (!move) return;
      event.preventDefault();
      this.#shift(row, ...move);
      item.scrollIntoView({ block: "nearest" });
    });
    item.onpointerdown = (event) => {
      if (event.target === row.blank || event.button !== 0) return;
      this.#choose(row);
      // A finger on the text of a line scrolls the page.
      const isOnHandle = event.target instanceof Node && handle?.contains(event.target);
      if (event.pointerType === "touch" && !isOnHandle) return;
      event.preventDefault();
      handle?.focus({ preventScroll: true });
      this.#drag(row, event);
    };
  }

  #drag(row: Row, start: PointerEvent): void {
    const { element: item, depth } = row;
    item.setPointerCapture(start.pointerId);
    item.toggleAttribute("data-dragged", true);
    item.onpointermove = ({ clientX, clientY }) => {
      const above = this.#loose.filter((it) => it !== row && middleOf(it.element) < clientY);
      this.#place(row, above.length, depth + Math.round((clientX - start.clientX) / LEVEL_WIDTH));
    };
    item.onlostpointercapture = () => {
      item.onpointermove = null;
      item.removeAttribute("data-dragged");
    };
  }

  #choose(row: Row | undefined): void {
    this.#chosen = row;
    this.#mark("data-chosen", row ? [row] : []);
  }

  #shift(row: Row, down: number, inward: number): void {
    this.#place(row, this.#loose.indexOf(row) + down, row.depth + inward);
  }

  #place(row: Row, wantedRank: number, wantedDepth: number): void {
    const from = this.#loose.indexOf(row);
    const rank = Math.max(0, Math.min(wantedRank, this.#loose.length - 1));
    const depth = Math.max(0, Math.min(wantedDepth, this.#deepest));
    if (rank === from && depth === row.depth) return;
    // The others move, since an element that is moved loses the focus and the pointer.
    row.element.before(...this.#loose.slice(from + 1, rank + 1).map((it) => it.element));
    row.element.after(...this.#loose.slice(rank, from).map((it) => it.element));
    this.#loose.splice(rank, 0, ...this.#loose.splice(from, 1));
    row.depth = depth;
    this.#news.textContent = t(text.linePlaced, {
      number: rank + 1,
      count: this.#loose.length,
      depth,
    });
    this.#changed();
  }

  #changed(): void {
    this.markFault(undefined);
    this.#onChange();
  }
}

function middleOf(item: Element): number {
  const { top, height } = item.getBoundingClientRect();
  return top + height / 2;
}
