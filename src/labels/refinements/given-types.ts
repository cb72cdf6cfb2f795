import { within, type Derivation, type Derived } from "../derivations/derivation.ts";
import { isCollection } from "../inference/contents.ts";
import { infer, inferArguments, variableNamed } from "../inference/infer.ts";
import { typeOf, type Meaning } from "../inference/meaning.ts";
import type { Row } from "../store.ts";

/** The built-in types that a parameter is given, on each line that uses it. */
export const givenType: Derivation = (t) =>
  t("function").flatMap((definition) => {
    const parameters = within(definition, t("function_parameter")).filter(
      ({ context }) => context.parent?.parent === definition.context,
    );
    const loads = parameters.length > 0 ? within(definition, t("loaded_variable")) : [];
    const labelled = new Set<string>();
    return parameters.flatMap((parameter) => {
      const namesakes = loads.filter(({ suffix }) => suffix === parameter.suffix);
      const types = namesakes.length > 0 ? inferArguments(parameter.context).flatMap(typesIn) : [];
      const uses = types.length > 0 ? usesOf(parameter, namesakes) : [];
      return [...new Set(types)].flatMap((type) =>
        uses.flatMap((use): Derived[] => {
          const place = `${use.start} ${type}`;
          if (labelled.has(place)) return [];
          labelled.add(place);
          return [[use, type]];
        }),
      );
    });
  });

/** A type, and the collections inside it. A list that holds lists is `list:nested`. */
function typesIn(meaning: Meaning | undefined): string[] {
  if (meaning?.kind !== "value") return [];
  const { of: type, items = [], values = [] } = meaning;
  const inner = [...items, ...values].filter(isCollection).flatMap(typesIn);
  const isNested = type === "list" && items.some((item) => typeOf(item) === "list");
  return [type, ...(isNested ? ["list:nested"] : []), ...inner];
}

/** After `n = str(n)`, the name no longer holds what was given. */
function usesOf(parameter: Row, namesakes: readonly Row[]): Row[] {
  return namesakes.filter(({ suffix = "", context }) => {
    const [first, second] = variableNamed(suffix, context) ?? [];
    if (first?.source.kind !== "parameter" || first.source.node !== parameter.context.node) {
      return false;
    }
    return (
      !second || context.node.line <= second.line || infer(context.node, context) !== undefined
    );
  });
}
