/** `flow/loop` for `flow/loop/for`, and nothing for a root. */
export function parentOf(taxon: string): string | undefined {
  const slash = taxon.lastIndexOf("/");
  return slash > 0 ? taxon.slice(0, slash) : undefined;
}

/** The ancestors of a taxon, root first, then the taxon itself. */
export function lineage(taxon: string): string[] {
  const taxa = [];
  for (let next: string | undefined = taxon; next !== undefined; next = parentOf(next)) {
    taxa.push(next);
  }
  return taxa.reverse();
}

/** Whether a taxon is `ancestor` or one of its descendants. */
export function isWithin(taxon: string, ancestor: string): boolean {
  if (!taxon.startsWith(ancestor)) return false;
  return taxon.length === ancestor.length || taxon[ancestor.length] === "/";
}
