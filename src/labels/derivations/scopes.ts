import { linesOf } from "../rows.ts";
import type { NodeContext } from "../node-contexts.ts";
import type { Row } from "../store.ts";
import {
  copy,
  suffixesOf,
  within,
  type Derivation,
  type Derived,
  type Tables,
} from "./derivation.ts";

export const scope: Derivation = (t) => {
  const regions = t("whole_span").concat(t("function"), t("comprehension"));
  const regionAt = new Map(regions.toReversed().map((region) => [region.node, region]));
  const itemAssignments = linesOf(t("subscript_assignment"));
  return bindings(t).flatMap(({ context, start, suffix }): Derived[] => {
    const region = !itemAssignments.has(start) && innermost(context, regionAt);
    return region ? [[region, suffix]] : [];
  });
};

export const localScope: Derivation = (t) =>
  t("scope")
    .filter(({ node }) => node > 0)
    .map(copy);

export const globalScope: Derivation = (t) =>
  t("scope")
    .filter(({ node }) => node === 0)
    .map(copy);

export const shadowingScope: Derivation = (t) => {
  // For each name, how far the widest of its scopes so far reaches.
  const reach = new Map<string | undefined, number>();
  const isShadowing = ({ suffix, node, lastNode }: Row): boolean => {
    if (node > 0 && node <= (reach.get(suffix) ?? -1)) return true;
    reach.set(suffix, lastNode);
    return false;
  };
  return t("scope").filter(isShadowing).map(copy);
};

export const accessOuterScope: Derivation = (t) => {
  const bound = suffixesOf(bindings(t));
  return t("function").flatMap((definition) => {
    const own = suffixesOf(within(definition, t("scope")));
    const isOuter = ({ suffix }: Row): boolean => !own.has(suffix) && bound.has(suffix);
    return within(definition, t("loaded_variable"))
      .filter(isOuter)
      .map(({ suffix }) => [definition, suffix]);
  });
};

function bindings(t: Tables): Row[] {
  return t("function_parameter").concat(t("assignment_lhs_identifier"), t("iteration_variable"));
}

function innermost(
  context: NodeContext | undefined,
  regionAt: ReadonlyMap<number, Row>,
): Row | undefined {
  return context && (regionAt.get(context.rank) ?? innermost(context.parent, regionAt));
}
