import { type Cause, faultAt } from "../refusal.ts";
import type { Comment } from "../types.ts";
import type { LexicalFault } from "./tokens.ts";

/** A place in the text. It keeps the comments and the first fault met on the way there. */
export class Reader {
  readonly text: string;
  offset = 0;
  line = 1;
  /** The open brackets, outermost first. */
  readonly brackets: { readonly text: string; readonly line: number }[] = [];
  /** How many f-strings are open. */
  templates = 0;
  readonly comments: Comment[] = [];
  failure: LexicalFault | undefined;

  constructor(text: string) {
    this.text = text;
  }

  /** The character at some distance ahead, or `""` past the end. */
  peek(distance = 0): string {
    return this.text.charAt(this.offset + distance);
  }

  sees(text: string): boolean {
    return this.text.startsWith(text, this.offset);
  }

  /** Moves past a match of a sticky pattern, which must hold no line break. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  /** Moves past one character, which may be a line break. */
  advance(): void {
    if (this.peek() === "\n") this.line++;
    if (this.offset < this.text.length) this.offset++;
  }

  /** Scanning goes on after a fault, so that an invalid text is still cleaned and highlighted. */
  report(cause: Cause, { line = this.line, prevails = this.templates === 0 } = {}): void {
    this.failure ??= { fault: faultAt(line, cause), offset: this.offset, prevails };
  }
}
