import {
  bare,
  copy,
  suffixesOf,
  type Derivation,
  type Derived,
} from "../derivations/derivation.ts";
import { isHinted } from "../rows.ts";
import type { Row } from "../store.ts";
import { is, nameOf, subtree } from "../syntax.ts";

/** These are imported for their effect, or for annotations that may be quoted. */
const TYPING = /^(__future__|typing|typing_extensions)$/;

function isRelative({ context: { node } }: Row): boolean {
  return is(node, "ImportFrom") && node.level > 0;
}

export const absoluteImport: Derivation = (t) =>
  t("import")
    .filter((row) => !isRelative(row))
    .map(copy);

/** `from .types import Movie` names no module of the standard library. */
export const personalImport: Derivation = (t) => t("import").filter(isRelative).map(bare);

/** A module none of whose imported names is read, not even by an annotation. */
export const unusedImport: Derivation = (t) => {
  const imports = t("absolute_import").filter((row) => !isHinted(row));
  if (imports.length === 0) return [];
  const read = suffixesOf(t("loaded_variable").concat(t("free_call")));
  const used = new Set(imports.filter((row) => isRead(row, read)).map(packageOf));
  const others = imports.filter((row) => !used.has(packageOf(row)) && !TYPING.test(packageOf(row)));
  if (others.length === 0) return [];
  const annotations = t("annotation").flatMap(({ context }) => subtree(context.node));
  const annotated = new Set(annotations.map(nameOf));
  return others
    .filter((row) => !isRead(row, annotated))
    .map((row): Derived => [row, packageOf(row)]);
};

function packageOf({ suffix = "" }: Row): string {
  return suffix.split(/[.:]/, 1)[0] ?? "";
}

function isRead(row: Row, names: ReadonlySet<string | undefined>): boolean {
  const { node } = row.context;
  if (!is(node, "Import") && !is(node, "ImportFrom")) return true;
  return node.names.some(({ name, asname }) => {
    const [root] = name.split(".", 1);
    if (is(node, "Import") && root !== packageOf(row)) return false;
    return name === "*" || names.has(asname ?? root);
  });
}
