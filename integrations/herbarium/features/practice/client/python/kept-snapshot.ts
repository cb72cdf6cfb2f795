/** Keeps Python's snapshot in the browser, so that only a student's first exercise waits for it. */
import { HAS_JSPI } from "../../../../../../src/practice/interpreter.ts";

/** Several sites may share an origin. Each has one entry, named after this script and its digest. */
const CACHE = `herbarium:python:${new URL(".", location.href).pathname}`;

/** A snapshot made without JSPI cannot use it once the browser has been updated. The reverse works. */
const ENTRY = `${location.href}?jspi=${HAS_JSPI}`;

/** Where storage is refused or full, the snapshot is made again on each page. */
export async function keptSnapshot(make: () => Promise<Blob>): Promise<Blob> {
  // The dev server's scripts have no digest.
  const cache = import.meta.env.PROD ? await openCache() : undefined;
  const kept = await cache
    ?.match(ENTRY, { ignoreSearch: !HAS_JSPI })
    .then((it) => it?.blob())
    .catch(() => undefined);
  if (kept) return kept;
  const snapshot = await make();
  if (cache) void replace(cache, snapshot).catch(() => undefined);
  return snapshot;
}

async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(CACHE);
  } catch {
    return undefined;
  }
}

async function replace(cache: Cache, snapshot: Blob): Promise<void> {
  for (const former of await cache.keys()) await cache.delete(former);
  await cache.put(ENTRY, new Response(snapshot));
}
