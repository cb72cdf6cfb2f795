import { squeeze } from "../../../../src/sources/exercises/secrecy/telltales.ts";

/** What the teacher has reviewed. It lifts a suspicion, and never an instruction or a marker. */
export interface Allowed {
  file(path: string): boolean;
  line(path: string, line: number, text: string): boolean;
}

/** Reads `publish.allow`: each entry is a path, a `path:line`, or the text of a line. */
export function allowedBy(entries: readonly string[] = []): Allowed {
  const places = new Set(
    entries.map((it) => it.replaceAll("\\", "/").replace(/^\.\//, "").normalize()),
  );
  const texts = new Set(entries.map(squeeze));
  return {
    file: (path) => places.has(path.normalize()),
    line: (path, line, text) =>
      places.has(`${path.normalize()}:${line}`) || texts.has(squeeze(text)),
  };
}

/** The end of a hint. */
export function howToAllow(place: string): string {
  return `If students may see it, add "${place}" to publish.allow.`;
}
