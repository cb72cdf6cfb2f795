/** The screen of a terminal, as far as beginners' programs use one. */

export interface Row {
  readonly text: string;
  /** Where an answer starts, if one was typed on this row. */
  readonly typedFrom?: number | undefined;
}

// eslint-disable-next-line no-control-regex -- These are the characters that a terminal obeys.
const CONTROL = /(\x1b\[[\d;?]*[A-Za-z]|\x1bc|[\n\r\x07\x08])/;

/** A cursor is never sent further than this, so that no number makes a huge screen. */
const FURTHEST = 500;

export class Screen {
  #rows: Row[] = [{ text: "" }];
  #row = 0;
  #column = 0;
  #firstChanged = 0;

  get rows(): readonly Row[] {
    return this.#rows;
  }

  /** The rank of the first row that may have changed since the last call. */
  takeChanges(): number {
    const first = Math.min(this.#firstChanged, this.#rows.length - 1);
    this.#firstChanged = this.#rows.length - 1;
    return first;
  }

  print(output: string): void {
    output.split(CONTROL).forEach((part, rank) => {
      if (rank % 2 === 1) this.#obey(part);
      else if (part !== "") this.#write(part);
    });
  }

  /** The echo of a line that was typed, with its end. */
  type(line: string): void {
    this.#set({ text: this.#text, typedFrom: this.#column });
    this.print(line);
  }

  get #text(): string {
    return this.#rows[this.#row]?.text ?? "";
  }

  #set(row: Row): void {
    this.#rows[this.#row] = row;
    this.#firstChanged = Math.min(this.#firstChanged, this.#row);
  }

  #write(part: string): void {
    const [text, start] = [this.#text, this.#column];
    this.#column += part.length;
    const { typedFrom } = this.#rows[this.#row] ?? {};
    this.#set({
      text: text.slice(0, start).padEnd(start) + part + text.slice(this.#column),
      typedFrom: start < (typedFrom ?? 0) ? undefined : typedFrom,
    });
  }

  #move(row: number, column: number): void {
    this.#row = Math.max(0, row);
    this.#column = Math.max(0, column);
    while (this.#rows.length <= this.#row) this.#rows.push({ text: "" });
  }

  #obey(control: string): void {
    if (control === "\n") this.#move(this.#row + 1, 0);
    else if (control === "\r") this.#column = 0;
    else if (control === "\b") this.#move(this.#row, this.#column - this.#widthBefore());
    else if (control === "\x1bc") this.#clear();
    else if (control.length > 1) this.#obeyEscape(control.at(-1), control.slice(2, -1).split(";"));
  }

  /** An emoji takes two places in a string. */
  #widthBefore(): number {
    return (this.#text.codePointAt(this.#column - 2) ?? 0) > 0xffff ? 2 : 1;
  }

  #obeyEscape(letter: string | undefined, [first, second]: readonly string[]): void {
    const count = (digits?: string): number => Math.min(Number(digits) || 1, FURTHEST);
    const [row, column, by] = [this.#row, this.#column, count(first)];
    switch (letter) {
      case "A":
        return this.#move(row - by, column);
      case "B":
        return this.#move(row + by, column);
      case "C":
        return this.#move(row, column + by);
      case "D":
        return this.#move(row, column - by);
      case "F":
        return this.#move(row - by, 0);
      case "G":
        return this.#move(row, by - 1);
      case "H":
        return this.#move(by - 1, count(second) - 1);
      case "J":
        if (Number(first) > 1) return this.#clear();
        this.#rows.length = row + 1;
        return this.#set({ text: this.#text.slice(0, column) });
      case "K":
        return this.#set({ text: Number(first) > 1 ? "" : this.#text.slice(0, column) });
    }
  }

  #clear(): void {
    this.#rows = [{ text: "" }];
    this.#row = this.#column = this.#firstChanged = 0;
  }
}
