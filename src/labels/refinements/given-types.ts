import { within, type Derivation, type Derived, type Tables } from "../derivations/derivation.ts";
import { isCollection } from "../inference/contents.ts";
import { infer, inferArguments, variableNamed } from "../inference/infer.ts";
import { typeOf, type Meaning } from "../inference/meaning.ts";
import type { Row } from "../store.ts";

/** The built-in types that a parameter is given, on each line that uses it. */
export const givenType: Derivation = (t) => t("function").flatMap((it) => typesUsedIn(it, t));

function typesUsedIn(definition: Row, t: Tables): Derived[] {
  const typed = new Map<string | undefined, { parameter: Row; types: Set<string> }>();
  for (const parameter of within(definition, t("function_parameter"))) {
    if (parameter.context.parent?.parent !== definition.context) continue;
    const types = new Set(inferArguments(parameter.context).flatMap(typesIn));
    if (types.size > 0) typed.set(parameter.suffix, { parameter, types });
  }
  if (typed.size === 0) return [];
  const labels: Derived[] = [];
  const lastLines = new Map<string, number>();
  for (const use of within(definition, t("loaded_variable"))) {
    const given = typed.get(use.suffix);
    if (!given || !holdsWhatWasGiven(use, given.parameter)) continue;
    for (const type of given.types) {
      if (lastLines.get(type) !== use.start) labels.push([use, type]);
      lastLines.set(type, use.start);
    }
  }
  return labels;
}

/** A type, and the collections inside it. A list that holds lists is `list:nested`. */
function typesIn(meaning: Meaning | undefined): string[] {
  if (meaning?.kind !== "value") return [];
  const { of: type, items = [], values = [] } = meaning;
  const inner = [...items, ...values].filter(isCollection).flatMap(typesIn);
  const isNested = type === "list" && items.some((item) => typeOf(item) === "list");
  return [type, ...(isNested ? ["list:nested"] : []), ...inner];
}

/** After `n = str(n)`, the name no longer holds what was given. */
function holdsWhatWasGiven({ suffix = "", context }: Row, parameter: Row): boolean {
  const variable = variableNamed(suffix, context);
  const [source, second] = [variable?.[0]?.source, variable?.[1]];
  if (source?.kind !== "parameter" || source.node !== parameter.context.node) return false;
  return !second || context.node.line <= second.line || infer(context.node, context) !== undefined;
}
