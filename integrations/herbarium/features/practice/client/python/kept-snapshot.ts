/** Keeps Python's snapshot in the browser, so that only a student's first exercise waits for it. */
import { HAS_JSPI } from "../../../../../../src/practice/interpreter.ts";

/** Several sites may share an origin. Each has one entry, named after this script and its digest. */
const CACHE = `herbarium:python:${new URL(".", location.href).pathname}`;

/** A snapshot made without JSPI cannot use it once the browser has been updated. The reverse works. */
const ENTRY = `${location.href}?jspi=${HAS_JSPI}`;

const DIGEST = "X-Digest";

/** Where storage is refused or full, the snapshot is made again on each page. */
export async function keptSnapshot(make: () => Promise<Blob>): Promise<Blob> {
  // The dev server's scripts have no digest.
  const cache = import.meta.env.PROD ? await openCache() : undefined;
  const kept = await cache
    ?.match(ENTRY, { ignoreSearch: !HAS_JSPI })
    .then((it) => it && wholeBody(it))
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

/** A disk may damage what it keeps, and Python would then never start again. */
async function wholeBody(kept: Response): Promise<Blob | undefined> {
  const snapshot = await kept.blob();
  return kept.headers.get(DIGEST) === (await digestOf(snapshot)) ? snapshot : undefined;
}

async function digestOf(snapshot: Blob): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", await snapshot.arrayBuffer());
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}

async function replace(cache: Cache, snapshot: Blob): Promise<void> {
  for (const former of await cache.keys()) await cache.delete(former);
  const headers = { [DIGEST]: await digestOf(snapshot) };
  await cache.put(ENTRY, new Response(snapshot, { headers }));
}
