import { practice as text } from "virtual:herbarium/practice";
import { element } from "../../../ui/element.ts";
import { type Row, Screen } from "./screen.ts";

/** What a program prints, with a field at its end while the program waits for a line. */
export class Terminal {
  readonly element = element("pre", {
    class: "hb-terminal",
    role: "log",
    "aria-label": text.output,
    tabindex: 0,
    hidden: true,
  });
  #screen = new Screen();
  #drawn: HTMLElement[] = [];
  /** By the rank of the row that follows them. */
  #figures = new Map<number, HTMLElement[]>();
  #isEmpty = true;
  /** Thousands of lines may come between two frames. */
  #isOutdated = false;
  /** What is left of a paste of several lines. The last has no end. */
  #typedAhead: string[] = [];
  #form: HTMLElement | undefined;

  get isEmpty(): boolean {
    return this.#isEmpty;
  }

  get isWaiting(): boolean {
    return this.#form !== undefined;
  }

  clear(): void {
    this.#screen = new Screen();
    this.#drawn = [];
    this.#figures.clear();
    this.#typedAhead = [];
    this.#isOutdated = false;
    this.#isEmpty = this.element.hidden = true;
    this.element.replaceChildren();
  }

  print(output: string): void {
    if (!this.#isOutdated) requestAnimationFrame(() => this.#isOutdated && this.#draw());
    this.#isOutdated = true;
    this.#screen.print(output);
    this.#isEmpty = false;
  }

  /** `png` is in base 64. */
  showFigure(png: string): void {
    if (this.#screen.rows.at(-1)?.text) this.#screen.print("\n");
    const rank = this.#screen.rows.length - 1;
    const image = element("img", { src: `data:image/png;base64,${png}`, alt: text.figure });
    this.#figures.set(rank, [...(this.#figures.get(rank) ?? []), image]);
    this.#draw();
  }

  /** Gives nothing at Ctrl+D, which ends the input, or if the signal comes first. */
  async read(isSecret: boolean, signal: AbortSignal): Promise<string | undefined> {
    const screen = this.#screen;
    const line =
      this.#typedAhead.length > 1 ? this.#typedAhead.shift() : await this.#ask(isSecret, signal);
    // Another run may have cleared the screen.
    if (screen !== this.#screen) return line;
    screen.type(`${isSecret ? "" : (line ?? "")}\n`);
    this.#draw();
    return line;
  }

  async #ask(isSecret: boolean, signal: AbortSignal): Promise<string | undefined> {
    const field = element("input", {
      type: isSecret ? "password" : "text",
      "aria-label": text.typeHere,
      placeholder: text.typeHere,
      autocomplete: "off",
      autocapitalize: "none",
      autocorrect: "off",
      spellcheck: "false",
      enterkeyhint: "send",
    });
    field.value = this.#typedAhead.shift() ?? "";
    const form = (this.#form = element("form", {}, field));
    this.#draw();
    this.element.append(form);
    this.element.onclick = () => getSelection()?.isCollapsed && field.focus();
    field.focus();
    const line = await new Promise<string | undefined>((resolve) => {
      signal.addEventListener("abort", () => resolve(undefined));
      form.onsubmit = (event) => {
        event.preventDefault();
        resolve(field.value);
      };
      field.onkeydown = (event) => {
        if (event.key !== "d" || !event.ctrlKey) return;
        event.preventDefault();
        resolve(undefined);
      };
      field.onpaste = (event) => {
        const [first, ...others] = linesAfterPaste(field, event);
        if (others.length === 0) return;
        event.preventDefault();
        this.#typedAhead = others;
        resolve(first);
      };
    });
    // Another question may follow, and what is typed ahead of it must not land in the code.
    if (field.matches(":focus")) this.element.focus({ preventScroll: true });
    form.remove();
    if (this.#form === form) this.#form = undefined;
    return line;
  }

  #draw(): void {
    const first = this.#screen.takeChanges();
    const { rows } = this.#screen;
    for (const row of this.#drawn.splice(first)) row.remove();
    const made = rows.slice(first).map((row, rank) => rowView(row, first + rank < rows.length - 1));
    made.forEach((row, rank) => row.prepend(...(this.#figures.get(first + rank) ?? [])));
    const fragment = new DocumentFragment();
    for (const row of made) this.#drawn.push(fragment.appendChild(row));
    this.element.append(fragment);
    this.#isOutdated = this.#isEmpty = this.element.hidden = false;
    this.element.scrollTop = this.element.scrollHeight;
  }
}

export function rowView({ text: whole, typedFrom }: Row, hasEnd: boolean): HTMLElement {
  const typed = typedFrom !== undefined && element("kbd", {}, whole.slice(typedFrom));
  return element("span", {}, whole.slice(0, typedFrom), typed, hasEnd && "\n");
}

function linesAfterPaste(field: HTMLInputElement, { clipboardData }: ClipboardEvent): string[] {
  const { value, selectionStart, selectionEnd } = field;
  const pasted = clipboardData?.getData("text/plain") ?? "";
  const whole = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
  return whole.split(/\r\n?|\n/);
}
