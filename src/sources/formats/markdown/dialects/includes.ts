import { kindOf } from "../../../../model/file-kinds.ts";
import { includedBy } from "../../includes.ts";
import type { Line } from "../lines.ts";
import type { Leaf, Reader } from "../pieces.ts";

/** The block that stands for the file which a line includes. No file is read here. */
export function includePiece({ text, line }: Line): Leaf | undefined {
  const include = includedBy(text);
  return include === undefined ? undefined : includeOf(line, include);
}

/** The block that stands for a file. */
export function includeOf(line: number, include: string): Leaf {
  const language = kindOf(include) === "python" ? "python" : "";
  return { kind: "code", line, language, lines: [], tags: [], include };
}

/** An include on a line of its own. */
export const readInclude: Reader = (place) => {
  const piece = includePiece(place);
  return piece && { end: place.at + 1, pieces: [piece] };
};
