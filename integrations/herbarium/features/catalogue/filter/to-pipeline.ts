import { patternOf } from "../../../../../src/pipeline/names.ts";
import type { Command, Pipeline } from "../../../../../src/pipeline/types.ts";
import type { Choice, Field } from "../../../site/links/filter-state.ts";
import { type Collection, TOPICS } from "./collection.ts";
import { programPattern, taxonPattern } from "./patterns.ts";
import type { Selector } from "./select.ts";

/**
 * A pipeline that selects the same programs. Concepts, topics and folders become criteria. A
 * pipeline cannot say the rest, so a last command names the programs that it keeps or drops.
 */
export function toPipeline(
  collection: Collection,
  selector: Selector,
  choices: readonly Choice[],
): Pipeline {
  const { index } = collection;
  const said = choices.filter((choice) => canBeSaid(collection, choice, choices));
  const valuesOf = (field: Field): string[] =>
    said.filter((choice) => choice.field === field).map(({ value }) => value);
  const taxa = (field: Field, prefix = ""): string[] =>
    valuesOf(field).map((value) => taxonPattern(index, prefix + value));
  const commands: Command[] = [
    { operation: "include", data: valuesOf("folder").map((name) => patternOf(`${name}/`)) },
    { operation: "include", data: taxa("topic", TOPICS) },
    { operation: "include", all: valuesOf("with").length > 1, data: taxa("with") },
    { operation: "exclude", data: taxa("without") },
    byPath(collection, selector.select(said), selector.select(choices)),
  ];
  return commands.filter(({ data }) => data.length > 0);
}

function canBeSaid(collection: Collection, choice: Choice, all: readonly Choice[]): boolean {
  const { taxonTitles, index } = collection;
  // A pattern is tried on taxa first, and the top level is no prefix.
  const isPrefix = ({ value }: Choice): boolean =>
    !taxonTitles.has(value) && index.programs.some(({ path }) => path.startsWith(`${value}/`));
  const alternatives = all.filter(({ field }) => field === choice.field);
  if (choice.field === "folder") return alternatives.every(isPrefix);
  if (choice.field === "topic")
    return alternatives.every((it) => taxonTitles.has(TOPICS + it.value));
  return (choice.field === "with" || choice.field === "without") && taxonTitles.has(choice.value);
}

/** Names the shorter list. `hide`, unlike `exclude`, spares the programs that import these. */
function byPath({ index }: Collection, from: readonly number[], to: readonly number[]): Command {
  const kept = new Set(to);
  const dropped = from.filter((id) => !kept.has(id));
  const patterns = (ids: readonly number[]): string[] => ids.map((id) => programPattern(index, id));
  return kept.size > 0 && kept.size <= dropped.length
    ? { operation: "include", data: patterns(to) }
    : { operation: "hide", data: patterns(dropped) };
}
