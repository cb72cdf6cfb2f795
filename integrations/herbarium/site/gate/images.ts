import { readFileSync } from "node:fs";
import { extensionOf } from "../../../../src/model/file-kinds.ts";
import { findAsset, type Asset } from "./assets.ts";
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

/** The image at a path of the content folder. */
export function findImage(directory: string, path: string): Asset | undefined {
  return findAsset(directory, path, (real) => {
    const extension = extensionOf(real);
    const type = TYPES.get(extension);
    if (type === undefined) return undefined;
    const read = (): Uint8Array =>
      extension === ".svg" ? withoutScripts(readFileSync(real)) : readFileSync(real);
    return { type, read, pathOf: (digest) => `images/${digest}${extension}` };
  });
}
