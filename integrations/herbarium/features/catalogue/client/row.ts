import { ratingOf } from "../../../../../src/pipeline/grading.ts";
import { hueOf } from "../../../site/families.ts";
import { strings, t, urls } from "../../../site/runtime.ts";
import { element } from "../../../ui/element.ts";
import type { Collection } from "../filter/collection.ts";

/** The markup of an item of `ProgramList.astro`, whose styles it shares. */
export function programRow(collection: Collection, id: number): HTMLElement {
  const { index, titles, summaries, badges, places } = collection;
  const { path = "", sloc = 0 } = index.programs[id] ?? {};
  const [badge, summary] = [badges[id], summaries[id]];
  return element(
    "li",
    { "data-program": path },
    element("a", { href: urls.program(path) }, titles[id]),
    badge ? element("span", { class: "hb-badge" }, badge) : false,
    summary ? element("p", {}, summary) : false,
    rating(collection, id),
    element(
      "small",
      {},
      element("code", {}, places[id] || path),
      element("span", {}, sloc > 0 && t(strings.common.lines, { count: sloc })),
    ),
  );
}

function rating({ index, taxonTitles }: Collection, id: number): HTMLElement | undefined {
  const { level, keyConcepts } = ratingOf(index, id);
  if (!level) return undefined;
  const chips = keyConcepts.map((name) =>
    element("span", { class: "hb-chip", "data-hue": hueOf(name) }, taxonTitles.get(name) ?? name),
  );
  const badge = element("span", { class: "hb-level", "data-level": level }, strings.levels[level]);
  return element("div", { class: "hb-rating" }, badge, ...chips);
}
