import { toTags, type Labels, type Span, type Tags } from "../../labels/tags.ts";
import { jsonBlock, jsonString } from "./json-text.ts";

/** A program as a database holds it. Its JSON is written once, by the thread that tags it. */
export interface DatabaseEntry {
  /** The fields `source`, `labels` and `taxa`, laid out for their place in the file. */
  readonly json: Uint8Array;
  readonly labels: readonly string[];
  readonly taxa: readonly string[];
}

export interface StoredProgram {
  readonly source: string;
  readonly labels: Readonly<Record<string, readonly Span[]>>;
  readonly taxa: Readonly<Record<string, readonly Span[]>>;
}

export function databaseEntry(source: string, occurrences: Labels, taxa: Tags): DatabaseEntry {
  const labels = toTags(occurrences);
  const fields = [
    `"source": ${jsonString(source)}`,
    `"labels": ${tagsBlock(labels)}`,
    `"taxa": ${tagsBlock(taxa)}`,
  ];
  const json = new TextEncoder().encode(fields.join(",\n      "));
  return { json, labels: [...labels.keys()], taxa: [...taxa.keys()] };
}

export function readEntry({ json }: DatabaseEntry): StoredProgram {
  return JSON.parse(`{${new TextDecoder().decode(json)}}`) as StoredProgram;
}

function tagsBlock(tags: Tags): string {
  const members = [...tags].map(([name, spans]) => `${jsonString(name)}: ${JSON.stringify(spans)}`);
  return jsonBlock("{}", members, 3);
}
