/** Starts a taxon's title as a heading, unless it starts with a name from Python: `len()`, `math`. */
export function capitalise(title: string, taxon: string): string {
  const [word = ""] = title.split(" ", 1);
  const isModule = taxon.startsWith("import/") && taxon.split("/").includes(word, 2);
  if (isModule || /[(._]/.test(word)) return title;
  return title.replace(/^\p{Ll}/u, (initial) => initial.toUpperCase());
}
