import { compareNames } from "../../model/tags.ts";
import { invert, type ImportGraph } from "../imports/graph.ts";
import type { Database } from "./collect.ts";
import { jsonString, JsonWriter, type Sink } from "./json-writer.ts";

/** A name and its paths, all in JSON already. */
interface List {
  readonly name: string;
  readonly paths: Uint8Array[];
}

/** Each path as an item of a list, after its comma. */
type Lines = ReadonlyMap<string, Uint8Array>;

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
  const lines = new Map(
    programs.map(({ path }) => [path, new TextEncoder().encode(`,\n      ${jsonString(path)}`)]),
  );
  writeSection(writer, "labels", programsByTag(programs, "labels", lines));
  writeSection(writer, "taxa", programsByTag(programs, "taxa", lines));
  writeSection(writer, "importations", listsOf(importations, lines));
  writeSection(writer, "exportations", listsOf(invert(importations), lines));
  writer.ascii("\n}\n");
  writer.flush();
}

function writeSection(writer: JsonWriter, title: string, lists: readonly List[]): void {
  writer.ascii(`,\n  "${title}": `);
  writer.block("{}", 1, lists, ({ name, paths }) => {
    writer.ascii(name);
    writer.ascii(": [");
    paths.forEach((line, rank) => writer.bytes(rank === 0 ? line.subarray(1) : line));
    writer.ascii(paths.length === 0 ? "]" : "\n    ]");
  });
}

function programsByTag(
  programs: Database["programs"],
  field: "labels" | "taxa",
  lines: Lines,
): List[] {
  const lists = new Map<string, List>();
  for (const { path, [field]: names } of programs) {
    const line = lines.get(path) ?? Buffer.alloc(0);
    for (const name of new TextDecoder().decode(names).split("\n").slice(0, -1)) {
      const list = lists.get(name);
      if (list) list.paths.push(line);
      else lists.set(name, { name, paths: [line] });
    }
  }
  return [...lists.values()].sort((a, b) => compareNames(a.name, b.name));
}

function listsOf(graph: ImportGraph, lines: Lines): List[] {
  return [...graph].map(([path, paths]) => ({
    name: jsonString(path),
    paths: paths.flatMap((it) => lines.get(it) ?? []),
  }));
}
