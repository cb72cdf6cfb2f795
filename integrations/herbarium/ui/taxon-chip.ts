import { urls } from "../site/runtime.ts";
import { hueOf } from "../site/families.ts";
import { element } from "./element.ts";
import type { LoadedIndex } from "./load-index.ts";

/** An item of a list of chips, which links to the page of a taxon. */
export function taxonChip({ taxonTitles }: LoadedIndex, name: string, note?: string): HTMLElement {
  const link = element(
    "a",
    { class: "hb-chip", href: urls.taxon(name), title: name },
    taxonTitles.get(name) ?? name,
    note !== undefined && element("small", {}, note),
  );
  return element("li", { "data-hue": hueOf(name) }, link);
}
