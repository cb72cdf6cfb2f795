import type { Site } from "./types.ts";

/** Memoises what is computed from a site, for as long as the content stays the same. */
export function derive<Value>(compute: (site: Site) => Value): (site: Site) => Value {
  const results = new WeakMap<Site, { readonly value: Value }>();
  return (site) => {
    const result = results.get(site) ?? { value: compute(site) };
    results.set(site, result);
    return result.value;
  };
}

/** Memoises a function of one argument. */
export function memoise<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, { readonly value: Value }>();
  return (key) => {
    let result = results.get(key);
    if (!result) results.set(key, (result = { value: compute(key) }));
    return result.value;
  };
}
