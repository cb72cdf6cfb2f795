import type { Node } from "../../python/ast.ts";
import { bare, type Derivation, type Tables } from "../derivations/derivation.ts";
import { infer, inferLibrary, variableNamed } from "../inference/infer.ts";
import { typeOf } from "../inference/meaning.ts";
import type { Variable } from "../inference/scopes.ts";
import type { NodeContext } from "../node-contexts.ts";
import { is, same } from "../syntax.ts";

/** No sequence has these. */
const MAPPING_METHOD = /^(get|items|keys|setdefault|values)$/;

/** `ages["Ada"]`, `ages[name]` */
export const keyAccess: Derivation = (t) => {
  if (t("index").length === 0) return [];
  const mappings = variablesUsedAsMappings(t);
  return t("index")
    .filter(({ context }) => {
      const { node } = context;
      if (!is(node, "Subscript")) return false;
      const type = typeOf(infer(node.value, context));
      if (type) return type === "dict";
      const variable = variableOf(node.value, context);
      return (
        typeOf(infer(node.slice, context)) === "string" ||
        (variable !== undefined && mappings.has(variable)) ||
        isAmongKeys(node.slice, node.value, context)
      );
    })
    .map(bare);
};

/** A name that nothing binds stands for itself. */
function variableOf(node: Node, context: NodeContext): Variable | string | undefined {
  return is(node, "Name") ? (variableNamed(node.id, context) ?? node.id) : undefined;
}

function variablesUsedAsMappings(t: Tables): Set<Variable | string> {
  const variables = t("member_call_method").flatMap(({ suffix = "", context }) => {
    const { node } = context;
    if (!MAPPING_METHOD.test(suffix) || !is(node, "Call") || !is(node.func, "Attribute")) return [];
    const variable = variableOf(node.func.value, context);
    return variable && !inferLibrary(node.func.value, context) ? [variable] : [];
  });
  return new Set(variables);
}

/** Under `for name in ages` or `if name in ages`, `ages[name]` is no index. */
function isAmongKeys(key: Node, container: Node, { parent }: NodeContext): boolean {
  if (!parent) return false;
  const { node } = parent;
  const test = is(node, "If") && is(node.test, "Compare") ? node.test : undefined;
  const isTested =
    /^(Not)?In$/.test(test?.ops[0] ?? "") &&
    same(test?.left, key) &&
    same(test?.comparators[0], container);
  const isIterated = is(node, "For") && same(node.target, key) && same(node.iter, container);
  return isTested || isIterated || isAmongKeys(key, container, parent);
}
