import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { contains } from "../../../../src/sources/text/contains.ts";
import type { SiteFile } from "../types.ts";

/** A file that a statement brings into the site. */
export interface Asset {
  /** Under the prefix. It is named after its bytes, which tell nothing of its folder. */
  readonly path: string;
  /** The file that links lead to. */
  readonly real: string;
  readonly file: SiteFile;
}

type Served = SiteFile & { readonly pathOf: (digest: string) => string };

/** The file at a path of the content folder, if it stays in that folder and `serve` accepts it. */
export function findAsset(
  directory: string,
  path: string,
  serve: (real: string) => Served | undefined,
): Asset | undefined {
  try {
    const real = realpathSync(join(directory, path));
    const served = contains(directory, real) ? serve(real) : undefined;
    if (!served) return undefined;
    const { pathOf, ...file } = served;
    const digest = createHash("sha256").update(file.read()).digest("hex").slice(0, 16);
    return { path: pathOf(digest), real, file };
  } catch {
    // Missing, unreadable, malformed, a folder or a loop of links: the caller reports them alike.
    return undefined;
  }
}
