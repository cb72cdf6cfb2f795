import { memoise } from "../../../site/derive.ts";
import { explorerLink } from "../../../site/links/explorer.ts";
import { lang, strings, t, urls } from "../../../site/runtime.ts";
import { part, setChildren } from "../../../ui/element.ts";
import { fetchText } from "../../../ui/fetch-text.ts";
import { idsOf } from "../../../ui/lookup.ts";
import { loadProgress } from "../../../ui/progress/store.ts";
import { readCollection } from "../filter/collection.ts";
import { createSelector } from "../filter/select.ts";
import { toPipeline } from "../filter/to-pipeline.ts";
import { CATALOGUE_FILE, type CatalogueFile } from "../format.ts";
import type { Address } from "./address.ts";
import { chosenChips, wayOut } from "./chosen.ts";
import { createControls } from "./controls.ts";
import { markDone, showResults } from "./results.ts";
import { programRow } from "./row.ts";

export interface View {
  /** Brings the controls, the counts and the list in line with the address. */
  show(): void;
}

export async function loadView(host: HTMLElement, address: Address): Promise<View> {
  const file = JSON.parse(await fetchText(urls.file(CATALOGUE_FILE))) as CatalogueFile;
  const collection = readCollection(file);
  const controls = createControls(host, collection);
  const results = part(host, "results", HTMLElement);
  const list = part(host, "list", HTMLElement);
  const status = part(host, "count", HTMLElement);
  const rowOf = memoise((id: number) => programRow(collection, id));
  let donePaths = "";
  let done = new Set<number>();
  let selector = createSelector(collection, done, lang);

  function followProgress(): void {
    const paths = loadProgress().done;
    if (paths.join("\n") === donePaths) return;
    donePaths = paths.join("\n");
    done = new Set(idsOf(collection.index, paths));
    selector = createSelector(collection, done, lang);
  }

  function show(): void {
    followProgress();
    const filter = address.filter();
    const ids = selector.select(filter.choices, filter.sort);
    const context = { address, selector, labelOf: controls.labelOf };
    const hadFocus = list.contains(document.activeElement);
    controls.show(filter, selector.counter(filter.choices));
    status.textContent = t(strings.common.programs, { count: ids.length });
    part(host, "see", HTMLElement).textContent = t(strings.filters.see, { count: ids.length });
    setChildren(part(host, "chosen", HTMLElement), ...chosenChips(context));
    results.hidden = !address.isFiltered();
    part(host, "all", HTMLElement).hidden = !results.hidden;
    if (results.hidden) setChildren(results);
    else if (ids.length === 0) setChildren(results, wayOut(context));
    else showResults(results, ids, { ...context, collection, rowOf });
    markDone(list, collection, done);
    // The button that undid a choice is gone, and the keyboard must not start again from the top.
    if (hadFocus && !list.contains(document.activeElement)) status.focus({ preventScroll: true });
  }

  // The pipeline may name a thousand programs, so it is only written once the link is reached.
  const explorer = part(host, "explorer", HTMLAnchorElement);
  for (const type of ["pointerenter", "focus", "click"]) {
    explorer.addEventListener(type, () => {
      explorer.href = explorerLink(toPipeline(collection, selector, address.filter().choices));
    });
  }

  // The texts are prepared before the first letter comes.
  const prepareTexts = (): unknown => selector.select([{ field: "q", value: "é" }]);
  host.querySelector('[name="q"]')?.addEventListener("focus", prepareTexts, { once: true });

  const search = part(host, "search", HTMLElement);
  const startSearch = async (): Promise<void> => {
    const { connectConceptSearch } = await import("./concept-search.ts");
    connectConceptSearch(search, collection, address, () => selector);
  };
  if (search.matches(":focus-within")) void startSearch();
  else search.addEventListener("focusin", () => void startSearch(), { once: true });

  return { show };
}
