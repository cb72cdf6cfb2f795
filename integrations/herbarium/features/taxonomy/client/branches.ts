import { hierarchy, partition, type HierarchyRectangularNode } from "d3-hierarchy";

interface Item {
  /** Absent at the root, which stands for the whole taxonomy. */
  readonly link: HTMLAnchorElement | undefined;
  readonly list: HTMLElement | undefined;
}

/** A taxon of the page's nested lists. `x0` and `x1` bound its share of all uses, from 0 to 1. */
export type Branch = HierarchyRectangularNode<Item>;

export function readBranches(list: HTMLElement): Branch {
  const root = hierarchy<Item>({ link: undefined, list }, childrenOf);
  return partition<Item>()(root.sum(({ link }) => Number(link?.dataset.uses ?? 0)));
}

function childrenOf({ list }: Item): Item[] {
  return Array.from(list?.children ?? [], (item) => ({
    link: item.querySelector("a") ?? undefined,
    list: item.querySelector("ul") ?? undefined,
  }));
}

export function nameOf({ data }: Branch): string {
  return data.link?.title ?? "";
}

export function titleOf({ data }: Branch): string | undefined {
  return data.link?.querySelector("span")?.textContent;
}

export function programCountOf({ data }: Branch): number {
  return Number(data.link?.querySelector("small")?.textContent);
}
