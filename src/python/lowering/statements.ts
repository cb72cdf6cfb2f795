import type { Block, Expression, NodeOf, Statement } from "../ast.ts";
import { refuse } from "../refusal.ts";
import type { Phrase } from "../scanning/phrases.ts";
import type { Lines } from "../scanning/tokens.ts";
import type { Blocks } from "./blocks.ts";
import { classHeader, functionHeader } from "./definitions.ts";
import { caseHeader, checkBare, condition, forHeader, isAsync, subject } from "./headers.ts";
import { handlerHeader, isGroupHandler, withItems } from "./items.ts";
import { simpleStatement } from "./simple-statements.ts";
import { isTypeAlias, typeAlias } from "./type-parameters.ts";

export function statement(blocks: Blocks, phrase: Phrase, depth: number): Statement {
  const read = blocks.readAt(depth);
  switch (phrase.keyword) {
    case undefined:
      return isTypeAlias(phrase) ? typeAlias(read, phrase) : read(phrase.tokens, simpleStatement);
    case "if":
      return conditional(blocks, phrase, depth);
    case "while": {
      const test = condition(read, phrase);
      return { type: "While", test, ...loop(blocks, phrase, depth) };
    }
    case "for": {
      const type = isAsync(phrase) ? "AsyncFor" : "For";
      return { type, ...forHeader(read, phrase), ...loop(blocks, phrase, depth) };
    }
    case "with": {
      const type = isAsync(phrase) ? "AsyncWith" : "With";
      return { type, items: withItems(read, phrase), ...clause(blocks, phrase, depth) };
    }
    case "try":
      return attempt(blocks, phrase, depth);
    case "match":
      return match(blocks, phrase, depth);
    case "@":
    case "def":
    case "class":
      return definition(blocks, phrase, depth);
    default:
      return refuseOrphan(phrase);
  }
}

function refuseOrphan({ keyword, line }: Phrase): never {
  const owner = keyword === "else" || keyword === "elif" ? "if" : "try";
  refuse(line, { key: "orphanClause", values: { keyword, owner } });
}

/** From a header to the end of the last of its blocks that is not empty. */
function extent({ line }: Phrase, ...parts: (readonly Lines[])[]): Lines {
  return { line, endLine: parts.findLast((part) => part.length > 0)?.at(-1)?.endLine ?? line };
}

function clause(blocks: Blocks, header: Phrase, depth: number): Lines & { body: Block } {
  const body = blocks.body(header, depth);
  const { line, endLine } = extent(header, body);
  return { line, endLine, body };
}

/** The body of the `else` or of the `finally` that comes next, if any. */
function sequel(blocks: Blocks, { level }: Phrase, keyword: string, depth: number): Block {
  const header = blocks.take(level, keyword);
  if (header === undefined) return [];
  checkBare(header);
  return blocks.body(header, depth);
}

function loop(
  blocks: Blocks,
  header: Phrase,
  depth: number,
): Lines & { body: Block; orelse: Block } {
  const body = blocks.body(header, depth);
  const orelse = sequel(blocks, header, "else", depth);
  const { line, endLine } = extent(header, body, orelse);
  return { line, endLine, body, orelse };
}

function conditional(blocks: Blocks, header: Phrase, depth: number): Statement {
  const test = condition(blocks.readAt(depth), header);
  const body = blocks.body(header, depth);
  const elif = blocks.take(header.level, "elif");
  const orelse = elif
    ? [conditional(blocks, elif, depth + 1)]
    : sequel(blocks, header, "else", depth);
  const { line, endLine } = extent(header, body, orelse);
  return { type: "If", line, endLine, test, body, orelse };
}

function attempt(blocks: Blocks, header: Phrase, depth: number): Statement {
  checkBare(header);
  const body = blocks.body(header, depth);
  const handlers: NodeOf<"ExceptHandler">[] = [];
  let next = blocks.take(header.level, "except");
  const isGroup = next !== undefined && isGroupHandler(next);
  for (; next; next = blocks.take(header.level, "except")) {
    if (isGroupHandler(next) !== isGroup) {
      refuse(next.line, { key: "mixedHandlers" });
    }
    const caught = handlerHeader(blocks.readAt(depth + 1), next);
    handlers.push({ type: "ExceptHandler", ...caught, ...clause(blocks, next, depth + 1) });
  }
  const orelse = handlers.length > 0 ? sequel(blocks, header, "else", depth) : [];
  const finalbody = sequel(blocks, header, "finally", depth);
  if (handlers.length === 0 && finalbody.length === 0) {
    refuse(blocks.nextLine(), { key: "loneTry", values: { line: header.line } });
  }
  const lines = extent(header, handlers, orelse, finalbody);
  return { type: isGroup ? "TryStar" : "Try", ...lines, body, handlers, orelse, finalbody };
}

function match(blocks: Blocks, header: Phrase, depth: number): Statement {
  const read = blocks.readAt(depth + 1);
  const value = subject(read, header);
  blocks.open(header);
  const cases = blocks.each(header.level + 1, (phrase): NodeOf<"match_case"> => {
    if (phrase.keyword !== "case") {
      refuse(phrase.line, { key: "strayInMatch" });
    }
    return {
      type: "match_case",
      ...caseHeader(read, phrase),
      ...clause(blocks, phrase, depth + 1),
    };
  });
  return { type: "Match", ...extent(header, cases), subject: value, cases };
}

function definition(blocks: Blocks, first: Phrase, depth: number): Statement {
  const read = blocks.readAt(depth);
  const decorator_list: Expression[] = [];
  let header: Phrase | undefined = first;
  for (; header?.keyword === "@"; header = blocks.take(first.level)) {
    decorator_list.push(condition(read, header));
  }
  if (header?.keyword === "class") {
    const parts = classHeader(read, header);
    return { type: "ClassDef", ...parts, decorator_list, ...clause(blocks, header, depth) };
  }
  if (header?.keyword === "def") {
    const type = isAsync(header) ? "AsyncFunctionDef" : "FunctionDef";
    const parts = functionHeader(read, header);
    return { type, ...parts, decorator_list, ...clause(blocks, header, depth) };
  }
  return refuse(header?.line ?? blocks.nextLine(), {
    kind: header || first.level === 0 ? "SyntaxError" : "IndentationError",
    key: "loneDecorator",
    values: { line: first.line },
  });
}
