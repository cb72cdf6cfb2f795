import initSqlJs from "sql.js";
import sqlite from "sql.js/dist/sql-wasm-browser.wasm?url";
import runtime from "web-tree-sitter/web-tree-sitter.wasm?url";
import { messageOf } from "../../../../src/model/problem.ts";
import grammar from "../../../../src/python/grammar/python.generated.wasm?url";
import { loadParser } from "../../../../src/python/parser.ts";
import { type Analyse, createAnalyser } from "./analyse.ts";
import type { PlaygroundFile } from "./format.ts";
import { fetchText } from "../fetch-text.ts";
import type { Order, Report } from "./protocol.ts";

let loading: Promise<Analyse> | undefined;

const report = (message: Report): void => postMessage(message);

addEventListener("message", ({ data: order }: MessageEvent<Order>) => {
  (loading ??= load(order.tagSettings)).then(
    (analyse) => run(analyse, order),
    () => report({ kind: "unavailable" }),
  );
});

async function load(tagSettings: string): Promise<Analyse> {
  const [json, parser, sql] = await Promise.all([
    fetchText(tagSettings),
    loadParser({ grammar, runtime }),
    initSqlJs({ locateFile: () => sqlite }),
  ]);
  return createAnalyser(JSON.parse(json) as PlaygroundFile, { parser, sql });
}

function run(analyse: Analyse, { code, reading }: Order): void {
  report({ kind: "started" });
  try {
    report({ kind: "analysis", analysis: analyse(code, reading) });
  } catch (error) {
    report({ kind: "failure", message: messageOf(error) });
  }
}
