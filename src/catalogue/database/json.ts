import { invert, type ImportGraph } from "../imports/graph.ts";
import type { Database } from "./collect.ts";
import { jsonBlock, jsonString } from "./json-text.ts";

/** Paroxython's JSON database, in pieces: whole, it could outgrow the longest string. */
export function* databaseJson({
  programs,
  importations,
}: Database): Generator<string | Uint8Array> {
  yield '{\n  "programs": {';
  for (const [rank, { path, timestamp, json }] of programs.entries()) {
    const opening = rank === 0 ? "" : "\n    },";
    yield `${opening}\n    ${jsonString(path)}: {\n      "timestamp": "${timestamp}",\n      `;
    yield json;
  }
  yield programs.length > 0 ? "\n    }\n  }" : "}";
  yield section("labels", programsByTag(programs, "labels"));
  yield section("taxa", programsByTag(programs, "taxa"));
  yield section("importations", quoted(importations));
  yield section("exportations", quoted(invert(importations)));
  yield "\n}\n";
}

/** Names, each with paths that are JSON already. */
type Lists = readonly (readonly [name: string, paths: readonly string[]])[];

function section(name: string, lists: Lists): string {
  const members = lists.map(([key, paths]) => `${jsonString(key)}: ${jsonBlock("[]", paths, 2)}`);
  return `,\n  "${name}": ${jsonBlock("{}", members, 1)}`;
}

function programsByTag(programs: Database["programs"], field: "labels" | "taxa"): Lists {
  const lists = new Map<string, string[]>();
  for (const program of programs) {
    const path = jsonString(program.path);
    for (const tag of program[field]) {
      const list = lists.get(tag);
      if (list) list.push(path);
      else lists.set(tag, [path]);
    }
  }
  return [...lists.keys()].sort().map((tag) => [tag, lists.get(tag) ?? []]);
}

function quoted(graph: ImportGraph): Lists {
  return [...graph].map(([path, paths]) => [path, paths.map(jsonString)]);
}
