import { ENTRIES, TERMS } from "./default/descriptions.generated.ts";
import type { Entry, Locale } from "./entries.ts";
import type { Description } from "./types.ts";

/** The part of a taxon that fills each slot of a family, in order. */
type Fillers = ReadonlyMap<string, string>;

/** The families with the fewest slots come first, being the most precise. */
const FAMILIES = [...ENTRIES]
  .filter(([name]) => name.includes("{"))
  .sort(([a], [b]) => a.split("{").length - b.split("{").length)
  .map(([name, entry]) => ({ parts: name.split("/"), entry }));

/** The description of a taxon of the default taxonomy. */
export function builtInDescription(taxon: string, locale: Locale): Description | undefined {
  const exact = ENTRIES.get(taxon);
  if (exact) return render(exact, new Map(), locale);
  const path = taxon.split("/");
  for (const { parts, entry } of FAMILIES) {
    const fillers = fit(parts, path);
    if (fillers) return render(entry, fillers, locale);
  }
  return undefined;
}

function fit(parts: readonly string[], path: readonly string[]): Fillers | undefined {
  if (parts.length !== path.length) return undefined;
  const fillers = new Map<string, string>();
  for (const [index, step] of path.entries()) {
    const part = parts[index];
    if (part === "{count}" && !/^\d+$/.test(step)) return undefined;
    if (part?.startsWith("{")) fillers.set(part.slice(1, -1), step);
    else if (part !== step) return undefined;
  }
  return fillers;
}

function render(entry: Entry, fillers: Fillers, locale: Locale): Description {
  const words = new Map([...fillers].map(([slot, step]) => [slot, spell(slot, step, locale)]));
  if (fillers.has("count")) words.set("s", fillers.get("count") === "1" ? "" : "s");

  const term = TERMS.get([...fillers].at(-1)?.join(":") ?? "");
  // In a hint, words keep their underscores.
  const inCode = fillers.has("words") ? fillers : words;
  const example = entry.examples?.[fillers.get("count") ?? ""] ?? entry.example;
  return {
    title: fill(entry.title[locale], words),
    text: [fill(entry.text[locale], words), term?.text?.[locale]].filter(Boolean).join(" "),
    example: term?.example ?? (example && fill(example, inCode)),
  };
}

function fill(text: string, fillers: Fillers): string {
  return text.replace(/\{(\w+)\}/g, (written, slot: string) => fillers.get(slot) ?? written);
}

function spell(slot: string, step: string, locale: Locale): string {
  if (slot === "words") return inWords(step);
  return TERMS.get(`${slot}:${step}`)?.name?.[locale] ?? step;
}

/** `dynamic programming` for `dynamic_programming`, and `__init__` as it is. */
export function inWords(name: string): string {
  return name.replace(/(?<=[^_])_(?=[^_])/g, " ");
}
