import type { Node } from "../../python/ast.ts";
import { bare, type Derivation } from "../derivations/derivation.ts";
import { inferLatest } from "../inference/infer.ts";
import { typeOf } from "../inference/meaning.ts";
import type { Row } from "../store.ts";
import { is } from "../syntax.ts";

/** A list that is written with a list among its items, or to which a list is appended. */
export const nestedList: Derivation = (t) => {
  const isList = ({ suffix }: Row): boolean => suffix === "List";
  const appends = t("method_call").filter(({ suffix }) => /^(list:)?append$/.test(suffix ?? ""));
  return [...t("display").filter(isList), ...t("comprehension").filter(isList), ...appends]
    .filter(({ context }) =>
      itemsPutBy(context.node).some((item) => typeOf(inferLatest(item, context)) === "list"),
    )
    .map(bare);
};

function itemsPutBy(node: Node): readonly Node[] {
  if (is(node, "List")) return node.elts.filter((it) => !is(it, "Constant"));
  if (is(node, "ListComp")) return is(node.elt, "Name") ? [] : [node.elt];
  return is(node, "Call") ? node.args : [];
}
