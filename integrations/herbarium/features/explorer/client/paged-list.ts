import { strings, t } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";

const PAGE = 100;

/** A list that draws its `first` items, and the rest on demand, so that it stays quick at any size. */
export function pagedList<Item>(
  items: readonly Item[],
  first: number,
  draw: (item: Item) => HTMLElement,
): HTMLElement[] {
  const list = element("ul", { class: "hb-rows" });
  const more = button({ class: "hb-button hb-more", onclick: showMore });

  function extend(count: number): void {
    const shown = list.childElementCount;
    list.append(...items.slice(shown, shown + count).map(draw));
    const left = items.length - list.childElementCount;
    more.hidden = left === 0;
    more.textContent = t(strings.results.more, { count: Math.min(left, PAGE) });
  }

  function showMore(): void {
    const last = list.lastElementChild;
    extend(PAGE);
    last?.nextElementSibling?.querySelector<HTMLElement>("a, button")?.focus();
  }

  extend(first);
  return [list, more];
}
