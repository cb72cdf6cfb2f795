import { splitName } from "../../labels/store.ts";
import { formatSpan } from "../../model/tags.ts";
import { numberLines } from "../../pipeline/report/numbers.ts";
import { loadInstalledSql } from "../wasm.ts";
import type { Database } from "./collect.ts";
import { readEntry } from "./entry.ts";

const PLACE = "span TEXT, span_start INTEGER, span_end INTEGER, program TEXT REFERENCES program";

const SCHEMA = `
  CREATE TABLE program (program TEXT PRIMARY KEY, timestamp TEXT, source TEXT);
  CREATE TABLE label (label TEXT, label_prefix TEXT, label_suffix TEXT, ${PLACE});
  CREATE TABLE taxon (taxon TEXT, ${PLACE});`;

/** Paroxython's SQLite database: a row for each program, and for each occurrence of a tag. */
export async function databaseSqlite({ programs }: Database): Promise<Uint8Array> {
  const database = new (await loadInstalledSql()).Database();
  try {
    database.run(`${SCHEMA} BEGIN`);
    const addProgram = database.prepare("INSERT INTO program VALUES (?, ?, ?)");
    const addLabel = database.prepare("INSERT INTO label VALUES (?, ?, ?, ?, ?, ?, ?)");
    const addTaxon = database.prepare("INSERT INTO taxon VALUES (?, ?, ?, ?, ?)");
    for (const { path, timestamp, ...entry } of programs) {
      const { source, labels, taxa } = readEntry(entry);
      addProgram.run([path, timestamp, `${path}\n\n${numberLines(source)}`]);
      for (const [label, spans] of Object.entries(labels)) {
        const [prefix, suffix = ""] = splitName(label);
        for (const it of spans) addLabel.run([label, prefix, suffix, formatSpan(it), ...it, path]);
      }
      for (const [taxon, spans] of Object.entries(taxa)) {
        for (const it of spans) addTaxon.run([taxon, formatSpan(it), ...it, path]);
      }
    }
    database.run("COMMIT");
    return database.export();
  } finally {
    database.close();
  }
}
