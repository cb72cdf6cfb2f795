import { Language, Parser } from "web-tree-sitter";
import type { Module } from "./ast.ts";
import { Blocks } from "./lowering/blocks.ts";
import { createReader, type ReadAt } from "./lowering/read.ts";
import { statement } from "./lowering/statements.ts";
import { compileQuery } from "./query.ts";
import { Refusal } from "./refusal.ts";
import { cutPhrases } from "./scanning/phrases.ts";
import { scan } from "./scanning/scan.ts";
import type { Parsed, PythonParser } from "./types.ts";

const EMPTY: Module = { type: "Module", line: 1, endLine: 1, body: [] };

/** Takes the paths or the URLs of the Python grammar and, in a browser, of tree-sitter itself. */
export async function loadParser(wasm: {
  grammar: string;
  runtime?: string;
}): Promise<PythonParser> {
  const { grammar, runtime } = wasm;
  await Parser.init(runtime === undefined ? undefined : { locateFile: () => runtime });
  const language = await Language.load(grammar);
  const parser = new Parser().setLanguage(language);
  const readAt = createReader(parser);
  return {
    parse: (text) => parse(readAt, text.replace(/\r\n?/g, "\n")),
    compileQuery: (query) => compileQuery(parser, language, query),
  };
}

function parse(readAt: ReadAt, text: string): Parsed {
  const { lines, comments, failure, lastLine } = scan(text);
  const phrases = cutPhrases(lines);
  const blocks = new Blocks({ phrases, failure, lastLine }, readAt, statement);
  const scanned = { text, comments, phrases, origins: blocks.origins };
  try {
    const body = blocks.statements(0, 0);
    const module = { ...EMPTY, endLine: body.at(-1)?.endLine ?? 1, body };
    return { ...scanned, module, fault: undefined };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const isOverruled = failure?.prevails && error.fault.message !== "unexpected indentation";
    return { ...scanned, module: EMPTY, fault: isOverruled ? failure.fault : error.fault };
  }
}
