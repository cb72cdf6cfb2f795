import { invert, type ImportGraph } from "../imports/graph.ts";
import type { Database } from "./collect.ts";
import { jsonString, JsonWriter, type Sink } from "./json-writer.ts";

/** By name, its paths, all in JSON already. */
type Lists = ReadonlyMap<string, readonly string[]>;

const MARGIN = "\n      ";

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
  for (const field of ["labels", "taxa"] as const) {
    const lists = programsByTag(programs, field);
    writeSection(writer, field, lists, [...lists.keys()].sort());
  }
  writeSection(writer, "importations", listsOf(importations));
  writeSection(writer, "exportations", listsOf(invert(importations)));
  writer.ascii("\n}\n");
  writer.flush();
}

function writeSection(
  writer: JsonWriter,
  title: string,
  lists: Lists,
  names: Iterable<string> = lists.keys(),
): void {
  writer.ascii(`,\n  "${title}": `);
  writer.block("{}", 1, names, (name) => {
    const paths = lists.get(name) ?? [];
    writer.ascii(
      paths.length === 0 ? `${name}: []` : `${name}: [${MARGIN}${paths.join(`,${MARGIN}`)}\n    ]`,
    );
  });
}

function programsByTag(programs: Database["programs"], field: "labels" | "taxa"): Lists {
  const lists = new Map<string, string[]>();
  const decoder = new TextDecoder();
  for (const { path, [field]: names } of programs) {
    const item = jsonString(path);
    for (const name of decoder.decode(names).split("\n").slice(0, -1)) {
      const list = lists.get(name);
      if (list) list.push(item);
      else lists.set(name, [item]);
    }
  }
  return lists;
}

function listsOf(graph: ImportGraph): Lists {
  return new Map([...graph].map(([path, paths]) => [jsonString(path), paths.map(jsonString)]));
}
