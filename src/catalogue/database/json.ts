import { invert, type ImportGraph } from "../imports/graph.ts";
import type { Database } from "./collect.ts";
import { jsonString, JsonWriter, type Sink } from "./json-writer.ts";

/** Names and their paths, all in JSON already. */
type Lists = ReadonlyMap<string, readonly Uint8Array[]>;

/** Paroxython's JSON database, in pieces, so that it is never whole in memory. */
export function writeJson({ programs, importations }: Database, sink: Sink): void {
  const writer = new JsonWriter(sink);
  writer.ascii('{\n  "programs": {');
  for (const [rank, { path, timestamp, json }] of programs.entries()) {
    if (rank > 0) writer.ascii("\n    },");
    writer.ascii(`\n    ${jsonString(path)}: {\n      "timestamp": "${timestamp}",\n      `);
    for (const piece of json) writer.bytes(piece);
  }
  writer.ascii(programs.length > 0 ? "\n    }\n  }" : "}");
  writeSection(writer, "labels", programsByTag(programs, "labels"));
  writeSection(writer, "taxa", programsByTag(programs, "taxa"));
  writeSection(writer, "importations", listsOf(importations));
  writeSection(writer, "exportations", listsOf(invert(importations)));
  writer.ascii("\n}\n");
  writer.flush();
}

function writeSection(writer: JsonWriter, name: string, lists: Lists): void {
  const writePath = (path: Uint8Array): void => writer.bytes(path);
  writer.ascii(`,\n  "${name}": `);
  writer.block("{}", 1, lists, ([key, paths]) => {
    writer.ascii(`${key}: `);
    writer.block("[]", 2, paths, writePath);
  });
}

function programsByTag(programs: Database["programs"], field: "labels" | "taxa"): Lists {
  const lists = new Map<string, Uint8Array[]>();
  for (const { path, [field]: names } of programs) {
    const encoded = encodePath(path);
    for (const name of names === "" ? [] : names.split("\n")) {
      const list = lists.get(name);
      if (list) list.push(encoded);
      else lists.set(name, [encoded]);
    }
  }
  return new Map([...lists.keys()].sort().map((name) => [name, lists.get(name) ?? []]));
}

function listsOf(graph: ImportGraph): Lists {
  return new Map([...graph].map(([path, paths]) => [jsonString(path), paths.map(encodePath)]));
}

function encodePath(path: string): Uint8Array {
  return Buffer.from(jsonString(path));
}
