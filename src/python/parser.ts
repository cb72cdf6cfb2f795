import { Language, Parser } from "web-tree-sitter";
import type { Block, Module } from "./ast.ts";
import { check } from "./checks/check.ts";
import { Blocks } from "./lowering/blocks.ts";
import { createReader, type ReadAt } from "./lowering/read.ts";
import { statement } from "./lowering/statements.ts";
import { compile } from "./queries/compile.ts";
import { run } from "./queries/run.ts";
import { cutPhrases } from "./scanning/phrases.ts";
import { scan } from "./scanning/scan.ts";
import type { Parsed, PythonParser } from "./types.ts";

/** Takes the paths or the URLs of the Python grammar and, in a browser, of tree-sitter itself. */
export async function loadParser(
  wasm: { grammar: string; runtime?: string },
  maxTokens?: number,
): Promise<PythonParser> {
  const { grammar, runtime } = wasm;
  await Parser.init(runtime === undefined ? undefined : { locateFile: () => runtime });
  const language = await Language.load(grammar);
  const readAt = createReader(new Parser().setLanguage(language));
  const queryParser = new Parser().setLanguage(language);
  return {
    parse: (text) => parse(readAt, text.replace(/\r\n?/g, "\n"), maxTokens),
    compileQuery(source) {
      const query = compile(language, source);
      return (text) => run(queryParser, query, text);
    },
  };
}

function parse(readAt: ReadAt, text: string, maxTokens: number | undefined): Parsed {
  const { lines, comments, failure, lastLine } = scan(text, maxTokens);
  const phrases = cutPhrases(lines);
  const blocks = new Blocks({ phrases, failure, lastLine }, readAt, statement);
  const scanned = { text, comments, phrases, origins: blocks.origins };
  const result = blocks.lower();
  if ("message" in result) return { ...scanned, module: moduleOf([]), fault: result };
  const module = moduleOf(result);
  return { ...scanned, module, fault: check(module, phrases) };
}

function moduleOf(body: Block): Module {
  return { type: "Module", line: 1, endLine: body.at(-1)?.endLine ?? 1, body };
}
