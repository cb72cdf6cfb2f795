/** What a link to the filtered catalogue holds after its `#`. */

const VERSION = "1";

/** `q` is text, `with` and `without` are taxa, and `after` is the number of a lesson. */
const FIELDS = ["q", "after", "level", "with", "without", "folder", "topic", "done"] as const;

export type Field = (typeof FIELDS)[number];

export const SORTS = ["course", "level", "title"] as const;

export type Sort = (typeof SORTS)[number];

export interface Choice {
  readonly field: Field;
  readonly value: string;
}

export interface Filter {
  /** In the order in which they were made. */
  readonly choices: readonly Choice[];
  readonly sort: Sort;
  /** How many batches of results are shown, so that Back finds the list as it was left. */
  readonly batches: number;
}

export const NO_FILTER: Filter = { choices: [], sort: "course", batches: 1 };

/** Counts of lines and of labels would make a twentieth of what the filters load, for no use. */
export function isFilterable(taxon: string): boolean {
  return !/^meta\/count(\/|$)/.test(taxon);
}

export function toField(name: string): Field | undefined {
  return FIELDS.find((field) => field === name);
}

export function toSort(name: string | null): Sort {
  return SORTS.find((sort) => sort === name) ?? NO_FILTER.sort;
}

/** Empty if nothing is chosen. */
export function encodeFilter({ choices, sort, batches }: Filter): string {
  const fields = new URLSearchParams(choices.map(({ field, value }) => [field, value]));
  if (sort !== NO_FILTER.sort) fields.set("sort", sort);
  if (batches > 1) fields.set("more", String(batches - 1));
  const text = fields.toString().replaceAll("%2F", "/");
  return text && `#v=${VERSION}&${text}`;
}

/** Gives nothing for any other fragment, such as that of a heading or of a later version. */
export function decodeFilter(fragment: string): Filter | undefined {
  if (fragment === "") return NO_FILTER;
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  if (fields.get("v") !== VERSION) return undefined;
  const read = [...fields].flatMap(([name, value]) => {
    const field = toField(name);
    return field ? { field, value } : [];
  });
  const more = Number(fields.get("more"));
  return {
    choices: read.reduce(withChoice, []),
    sort: toSort(fields.get("sort")),
    batches: Number.isSafeInteger(more) && more > 0 ? more + 1 : 1,
  };
}

export function isSame(a: Choice, b: Choice): boolean {
  return a.field === b.field && a.value === b.value;
}

/** Whether one choice takes the place of another: a new text, or "without" after "with". */
export function replaces(choice: Choice, other: Choice): boolean {
  if (choice.field === "q" || choice.field === "after") return other.field === choice.field;
  if (isConcept(choice) && isConcept(other)) return other.value === choice.value;
  return isSame(choice, other);
}

export function isConcept({ field }: Choice): boolean {
  return field === "with" || field === "without";
}

/** Adds a choice in place of those that it replaces. A blank text or lesson only removes them. */
export function withChoice(choices: readonly Choice[], choice: Choice): Choice[] {
  const kept = choices.filter((other) => !replaces(choice, other));
  return choice.value.trim() === "" ? kept : [...kept, choice];
}

export function withoutChoice(choices: readonly Choice[], choice: Choice): Choice[] {
  return choices.filter((other) => !isSame(choice, other));
}
