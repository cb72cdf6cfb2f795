import { groupBy } from "../../../../../src/model/group-by.ts";
import type { Choice } from "../../../site/links/filter-state.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, element, setChildren } from "../../../ui/element.ts";
import type { Collection } from "../filter/collection.ts";
import type { Address } from "./address.ts";

/** More than a screen holds, and few enough to be drawn at once. */
const BATCH = 20;

interface Context {
  readonly address: Address;
  readonly collection: Collection;
  readonly labelOf: (choice: Choice) => string;
  readonly rowOf: (id: number) => HTMLElement;
}

/** Draws the first results, under the names of their folders if they are in the course's order. */
export function showResults(host: HTMLElement, ids: readonly number[], context: Context): void {
  const { address, collection, labelOf, rowOf } = context;
  const { sort, batches } = address.filter();
  const { folders } = collection;
  const shown = ids.slice(0, batches * BATCH);
  const hasHeadings = sort === "course" && folders.some((name) => name !== folders[0]);
  const groups = groupBy(shown, (id) => (hasHeadings ? (folders[id] ?? "") : ""));
  const sections = Array.from(groups, ([value, members]) => {
    const rows = members.map((id) => rowOf(id));
    return element(
      "section",
      {},
      hasHeadings && element("h2", {}, labelOf({ field: "folder", value })),
      element("ul", { class: "hb-programs hb-rows" }, ...rows),
    );
  });
  const wasAskedForMore = host.querySelector(".hb-show-more:focus") !== null;
  const more = button(
    {
      class: "hb-button hb-show-more",
      onclick: () => address.change({ batches: batches + 1 }, "replace"),
    },
    t(strings.filters.more, { count: ids.length - shown.length }),
  );
  setChildren(host, ...sections, shown.length < ids.length && more);
  if (wasAskedForMore) host.querySelectorAll("a")[(batches - 1) * BATCH]?.focus();
}

/** Puts a badge on the rows of the programs that the visitor has done. */
export function markDone(
  list: HTMLElement,
  { index }: Collection,
  done: ReadonlySet<number>,
): void {
  const paths = new Set(Array.from(done, (id) => index.programs[id]?.path));
  for (const badge of list.querySelectorAll(".hb-done-badge")) badge.remove();
  for (const row of list.querySelectorAll<HTMLElement>("[data-program]")) {
    if (!paths.has(row.dataset.program)) continue;
    const badge = element("span", { class: "hb-badge hb-done-badge" }, strings.filters.done);
    row.querySelector("a")?.after(badge);
  }
}
