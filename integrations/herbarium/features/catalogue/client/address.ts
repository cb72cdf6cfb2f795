import {
  decodeFilter,
  encodeFilter,
  type Filter,
  NO_FILTER,
} from "../../../site/links/filter-state.ts";
import { writeFragment } from "../../../ui/history.ts";

/** The filter of the page, which its address holds. */
export interface Address {
  filter(): Filter;
  isFiltered(): boolean;
  /** Any other change brings the list back to its first batch. */
  change(part: Partial<Filter>, entry?: "push" | "replace"): void;
}

/** Calls back after each change, be it made here or by Back and Forward. */
export function followAddress(react: () => void, signal: AbortSignal): Address {
  const { pathname } = location;
  let filter = decodeFilter(location.hash) ?? NO_FILTER;

  function arrive(): void {
    // Under a router, this page still hears of a move to another.
    if (location.pathname !== pathname) return;
    // The skip link has a fragment too, and leaves the filter as it is.
    filter = decodeFilter(location.hash) ?? filter;
    react();
  }
  addEventListener("popstate", arrive, { signal });

  return {
    filter: () => filter,
    isFiltered: () => encodeFilter(filter) !== "",
    change(part, entry) {
      filter = { ...filter, batches: 1, ...part };
      writeFragment(encodeFilter(filter), entry);
      react();
    },
  };
}
