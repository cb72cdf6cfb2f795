import { toTags, type Labels, type Span, type Tags } from "../../model/tags.ts";
import { jsonString, JsonWriter } from "./json-writer.ts";

/** A program as a database holds it. Its JSON is written once, by the thread that tags it. */
export interface DatabaseEntry {
  /** The fields `source`, `labels` and `taxa`, laid out for their place in the file. */
  readonly json: readonly Uint8Array[];
  /** Their names in JSON, one a line: bytes come back from the cache far quicker than strings. */
  readonly labels: Uint8Array;
  readonly taxa: Uint8Array;
}

export interface StoredProgram {
  readonly source: string;
  readonly labels: Readonly<Record<string, readonly Span[]>>;
  readonly taxa: Readonly<Record<string, readonly Span[]>>;
}

const pieces: Uint8Array[] = [];
const writer = new JsonWriter((piece) => pieces.push(new Uint8Array(piece)));

export function databaseEntry(source: string, labels: Labels, taxa: Tags): DatabaseEntry {
  writer.ascii(`"source": ${jsonString(source)}`);
  const names = { labels: writeTags("labels", toTags(labels)), taxa: writeTags("taxa", taxa) };
  writer.flush();
  return { ...names, json: pieces.splice(0) };
}

export function readEntry({ json }: DatabaseEntry): StoredProgram {
  return JSON.parse(`{${Buffer.concat(json).toString()}}`) as StoredProgram;
}

function writeTags(field: string, tags: Tags): Uint8Array {
  const names = Array.from(tags.keys(), jsonString);
  let rank = 0;
  writer.ascii(`,\n      "${field}": `);
  writer.block("{}", 3, tags.values(), (spans) => {
    writer.ascii(names[rank++] ?? "");
    writeSpans(spans);
  });
  return new TextEncoder().encode([...names, ""].join("\n"));
}

function writeSpans(spans: readonly Span[]): void {
  let opening = ": [[";
  for (const span of spans) {
    writer.ascii(opening);
    writer.ascii(String(span[0]));
    writer.ascii(",");
    writer.ascii(String(span[1]));
    opening = "],[";
  }
  writer.ascii("]]");
}
