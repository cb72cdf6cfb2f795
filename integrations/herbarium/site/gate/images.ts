import { createHash } from "node:crypto";
import { readFileSync, realpathSync } from "node:fs";
import { extname, join } from "node:path";
import { contains } from "../../../../src/sources/contains.ts";
import type { SiteFile } from "../types.ts";
import { withoutScripts } from "./svg.ts";

const TYPES = new Map([
  [".avif", "image/avif"],
  [".gif", "image/gif"],
  [".jpeg", "image/jpeg"],
  [".jpg", "image/jpeg"],
  [".png", "image/png"],
  [".svg", "image/svg+xml"],
  [".webp", "image/webp"],
]);

interface Image {
  /** Under the prefix. It is named after its bytes, which tell nothing of its folder. */
  readonly path: string;
  readonly file: SiteFile;
}

/** The image at a path of the content folder. What counts is the file that links lead to. */
export function findImage(directory: string, path: string): Image | undefined {
  try {
    const real = realpathSync(join(directory, path));
    const extension = extname(real).toLowerCase();
    const type = TYPES.get(extension);
    if (type === undefined || !contains(directory, real)) return undefined;
    const read = (): Uint8Array =>
      extension === ".svg" ? withoutScripts(readFileSync(real)) : readFileSync(real);
    const digest = createHash("sha256").update(read()).digest("hex").slice(0, 16);
    return { path: `images/${digest}${extension}`, file: { type, read } };
  } catch {
    // Missing, unreadable, malformed, a folder or a loop of links: the caller reports them alike.
    return undefined;
  }
}
