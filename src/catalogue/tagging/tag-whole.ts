import { HerbariumError, type Warn } from "../../model/problem.ts";
import { ONE_PER_FILE } from "../../sources/exercises/one-per-file.ts";
import { readWhole } from "../../sources/exercises/read-exercises.ts";
import type { Source } from "../../sources/exercises/types.ts";
import { decode } from "../../sources/text/decode.ts";
import { MAX_PROGRAM_SIZE, refuseIfLarger } from "../../sources/text/limits.ts";
import { tooLargeToTag } from "../memory.ts";
import type { Engine } from "./engine.ts";
import { tagExercise, type TaggedExercise } from "./tag-exercise.ts";

/** Tags a source as one program, outside any collection. */
export async function tagWhole(source: Source, engine: Engine): Promise<TaggedExercise> {
  try {
    const exercise = await readWhole(source, (code) => engine.parser.parse(code).fault);
    return tagExercise(source, exercise, engine, { resolve: () => undefined });
  } catch (error) {
    throw error instanceof RangeError ? new HerbariumError(tooLargeToTag(source.path)) : error;
  }
}

/** A Python program that comes from no file. `path` is what messages call it. */
export function sourceOfBytes(path: string, bytes: Buffer, warn: Warn): Source {
  refuseIfLarger(path, bytes.length, MAX_PROGRAM_SIZE);
  const text = decode(path, bytes, { python: true, warn });
  return { path, text, kind: "python", layout: "files", why: ONE_PER_FILE, members: [] };
}
