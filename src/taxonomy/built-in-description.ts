import { ENTRIES, TERMS } from "./default/descriptions.generated.ts";
import type { Entry, Term, Translation } from "./entries.ts";
import type { Description } from "./types.ts";

/** The part of a taxon that fills each slot of a family, in order. */
type Fillers = ReadonlyMap<string, string>;

/** The families with the fewest slots come first, being the most precise. */
const FAMILIES = [...ENTRIES]
  .filter(([name]) => name.includes("{"))
  .sort(([a], [b]) => a.split("{").length - b.split("{").length)
  .map(([name, entry]) => ({ name, parts: name.split("/"), entry }));

/** The description of a taxon of the default taxonomy. */
export function builtInDescription(
  taxon: string,
  { entries, terms }: Translation = {},
): Description | undefined {
  const termOf = (key: string): Term => ({ ...TERMS.get(key), ...terms?.[key] });
  const exact = ENTRIES.get(taxon);
  if (exact) return render({ ...exact, ...entries?.[taxon] }, new Map(), termOf);
  const path = taxon.split("/");
  for (const { name, parts, entry } of FAMILIES) {
    const fillers = fit(parts, path);
    if (fillers) return render({ ...entry, ...entries?.[name] }, fillers, termOf);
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

function render(entry: Entry, fillers: Fillers, termOf: (key: string) => Term): Description {
  const spell = (slot: string, step: string): string =>
    slot === "words" ? inWords(step) : (termOf(`${slot}:${step}`).name ?? step);
  const words = new Map([...fillers].map(([slot, step]) => [slot, spell(slot, step)]));
  if (fillers.has("count")) words.set("s", fillers.get("count") === "1" ? "" : "s");

  const term = termOf([...fillers].at(-1)?.join(":") ?? "");
  // In a hint, words keep their underscores.
  const inCode = fillers.has("words") ? fillers : words;
  const example = entry.examples?.[fillers.get("count") ?? ""] ?? entry.example;
  return {
    title: fill(entry.title, words),
    text: [fill(entry.text, words), term.text].filter(Boolean).join(" "),
    example: term.example ?? (example && fill(example, inCode)),
  };
}

function fill(text: string, fillers: Fillers): string {
  return text.replace(/\{(\w+)\}/g, (written, slot: string) => fillers.get(slot) ?? written);
}

/** `dynamic programming` for `dynamic_programming`, and `__init__` as it is. */
export function inWords(name: string): string {
  return name.replace(/(?<=[^_])_(?=[^_])/g, " ");
}
