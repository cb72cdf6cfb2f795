import { bare, copy, type Derivation } from "../derivations/derivation.ts";
import type { Row } from "../store.ts";
import { is } from "../syntax.ts";

function isRelative({ context: { node } }: Row): boolean {
  return is(node, "ImportFrom") && node.level > 0;
}

export const absoluteImport: Derivation = (t) =>
  t("import")
    .filter((row) => !isRelative(row))
    .map(copy);

/** `from .types import Movie` names no module of the standard library. */
export const personalImport: Derivation = (t) => t("import").filter(isRelative).map(bare);
