import type { Block, Statement } from "../ast.ts";
import { diagnose } from "../diagnosis/diagnose.ts";
import { ParseFailure } from "../diagnosis/parse-failure.ts";
import { type Cause, Refusal, refuse } from "../refusal.ts";
import type { Phrase } from "../scanning/phrases.ts";
import type { LexicalFault } from "../scanning/tokens.ts";
import type { SyntaxFault } from "../fault.ts";
import { hasColon } from "./headers.ts";
import type { ReadAt } from "./read.ts";

export interface Program {
  readonly phrases: readonly Phrase[];
  readonly failure: LexicalFault | undefined;
  readonly lastLine: number;
}

/** Lowers the statement that starts with a phrase, under `depth` levels of the tree. */
type StatementRule = (blocks: Blocks, phrase: Phrase, depth: number) => Statement;

const UNEXPECTED_INDENT: Cause = { kind: "IndentationError", key: "unexpectedIndent" };

/** Goes through the phrases of a program, and groups them by their indentation. */
export class Blocks {
  /** The phrase that each statement starts with. */
  readonly origins = new Map<Statement, Phrase>();
  readonly readAt: ReadAt;
  private readonly program: Program;
  private readonly rule: StatementRule;
  private index = 0;

  constructor(program: Program, readAt: ReadAt, rule: StatementRule) {
    this.program = program;
    this.readAt = readAt;
    this.rule = rule;
  }

  /** The next phrase, if it is at this level and, when one is given, has this keyword. */
  take(level: number, keyword?: string): Phrase | undefined {
    const phrase = this.peek();
    if (phrase === undefined || phrase.level < level) return undefined;
    if (phrase.level > level) refuse(phrase.line, UNEXPECTED_INDENT);
    if (keyword !== undefined && phrase.keyword !== keyword) return undefined;
    const { failure } = this.program;
    const isLast = ++this.index === this.program.phrases.length;
    if (failure && (isLast || failure.offset <= phrase.end)) throw new Refusal(failure.fault);
    return phrase;
  }

  /** The statements of the whole program, or the fault that CPython would report. */
  lower(): Block | SyntaxFault {
    try {
      return this.statements(0, 0);
    } catch (error) {
      const fault = this.faultOf(error);
      const { failure } = this.program;
      const isFinal = fault.explanation?.key === UNEXPECTED_INDENT.key;
      return failure?.prevails && !isFinal ? failure.fault : fault;
    }
  }

  private faultOf(error: unknown): SyntaxFault {
    if (error instanceof Refusal) return error.fault;
    if (!(error instanceof ParseFailure)) throw error;
    return diagnose(error.contextIn(this.program.phrases[this.index - 1]?.tokens ?? []));
  }

  private statements(level: number, depth: number): Block {
    return this.each(level, (phrase) => {
      const statement = this.rule(this, phrase, depth);
      this.origins.set(statement, phrase);
      return statement;
    });
  }

  body(header: Phrase, depth: number): Block {
    this.open(header);
    return this.statements(header.level + 1, depth + 1);
  }

  each<Result>(level: number, lower: (phrase: Phrase) => Result): Result[] {
    const results: Result[] = [];
    const isInline = this.peek()?.isInline;
    for (let phrase = this.take(level); phrase; phrase = this.take(level)) {
      // A body that starts on the line of its header also ends there.
      if (isInline && !phrase.isInline) refuse(phrase.line, UNEXPECTED_INDENT);
      results.push(lower(phrase));
    }
    return results;
  }

  /** Checks that a header has its colon, and a block under it. */
  open(header: Phrase): void {
    const { keyword, line, endLine, level } = header;
    if (!hasColon(header)) {
      refuse(endLine, { key: "noColon", values: { keyword } });
    }
    if ((this.peek()?.level ?? 0) > level) return;
    refuse(this.nextLine(), {
      kind: "IndentationError",
      key: "noBlock",
      values: { keyword, line },
    });
  }

  /** Where Python notices that something is missing. */
  nextLine(): number {
    return this.peek()?.line ?? this.program.lastLine;
  }

  private peek(): Phrase | undefined {
    const { phrases, failure } = this.program;
    const phrase = phrases[this.index];
    // A fault in the indentation comes before the phrase, and one in its first token does not.
    const reach = (phrase?.start ?? Infinity) - (failure?.prevails ? 1 : 0);
    if (failure && failure.offset <= reach) throw new Refusal(failure.fault);
    return phrase;
  }
}
