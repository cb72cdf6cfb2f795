/** The last defence. It knows nothing of how a text may slip through: it searches the built site. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { squeeze } from "../../../../src/sources/exercises/secrecy/telltales.ts";
import { createSearch } from "./search.ts";
import type { Secret, Secrets } from "./secrets.ts";

/** Neither a page nor data: pictures, archives, and the site's own scripts. */
const OPAQUE = /\.(png|jpe?g|gif|webp|avif|ico|woff2?|ttf|wasm|whl|zip|gz|pdf|m?js|css|map)$/i;
const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
};

export interface Leak extends Pick<Secret, "file" | "line"> {
  /** In the output folder. */
  readonly page: string;
}

/** Every secret, in every file of a built site that holds it. */
export function findLeaks(output: string, secrets: Secrets): Leak[] {
  if (secrets.size === 0) return [];
  const search = createSearch(secrets.keys());
  const entries = readdirSync(output, { recursive: true, withFileTypes: true });
  return entries.flatMap((entry) => {
    if (!entry.isFile() || OPAQUE.test(entry.name)) return [];
    const page = join(entry.parentPath, entry.name);
    const found = [...search(squeeze(readable(page)))].flatMap((text) => secrets.get(text) ?? []);
    return found.map(({ file, line }) => ({ file, line, page }));
  });
}

function readable(file: string): string {
  const text = readFileSync(file, "utf8");
  if (!/\.(html?|xml|svg)$/i.test(file)) return text;
  return text
    .replace(/<[^>]*>/g, "")
    .replace(/&(?:#(x?[\da-f]{1,5})|(\w+));/gi, (whole, code?: string, name = "") =>
      code
        ? String.fromCodePoint(Number(code.replace(/^x/i, "0x")) || 32)
        : (ENTITIES[String(name)] ?? whole),
    );
}
