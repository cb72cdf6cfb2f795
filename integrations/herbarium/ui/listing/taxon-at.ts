import { urls } from "../../site/runtime.ts";

/** The name that the path of a taxon's page spells. It is the taxon's own unless it has a digest. */
export function taxonAt(path: string): string {
  return path.slice(urls.file("taxa/").length).replace(/(\/|\.html)$/, "");
}
