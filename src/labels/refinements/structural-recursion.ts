import type { Node } from "../../python/ast.ts";
import { bare, onNode, type Derivation, type Tables } from "../derivations/derivation.ts";
import { infer, variableNamed } from "../inference/infer.ts";
import type { NodeContext } from "../node-contexts.ts";
import type { Row } from "../store.ts";
import { calleeOf, is, nameOf, subtree } from "../syntax.ts";
import { assignedPairs, functionAround } from "./surroundings.ts";

/** What the nodes of trees and linked lists call each other, for want of seeing them linked. */
const LINK =
  /^_*(left|right|next|rest|child|children|kids|branches|subtrees|gauche|droite?|fils|suivant)(_|[A-Z]|$)/;

/** A method that calls itself on another object of its class, as in `self.left.height()`. */
export const structuralRecursion: Derivation = (t) => {
  if (t("method").length === 0) return [];
  return t("member_call_method").flatMap((call) => {
    const method = functionAround(call.context);
    const [row] = method ? onNode(method.rank, t("method")) : [];
    return row && row.suffix === call.suffix && isOnPeer(call, row, t) ? [bare(row)] : [];
  });
};

function isOnPeer({ context }: Row, method: Row, t: Tables): boolean {
  const { node } = context;
  const owner = method.context.parent?.node;
  if (!is(node, "Call") || !is(node.func, "Attribute") || !is(owner, "ClassDef")) return false;
  const object = node.func.value;
  // That is a `recursive_method`.
  if (/^(self|cls)$/.test(nameOf(object) ?? "")) return false;
  const meaning = infer(object, context);
  if (meaning) return typeof meaning.of !== "string" && meaning.of.node === owner;
  const link = linkOf(object, context);
  if (link === undefined) return false;
  const isSole = t("method").every((other) => other.suffix !== method.suffix || other === method);
  return (isSole && LINK.test(link)) || isGivenInstance(link, owner.name, t);
}

/** The attribute of `self` that an object is, or is an item of. */
function linkOf(object: Node, context: NodeContext): string | undefined {
  const source = variableNamed(nameOf(object) ?? "", context)?.[0]?.source;
  const origin = source && "value" in source ? source.value : object;
  const links = subtree(origin).filter((node) => is(node, "Attribute"));
  return links.find(({ value }) => nameOf(value) === "self")?.attr;
}

/** `node.smaller = Tree(key)` */
function isGivenInstance(link: string, className: string, t: Tables): boolean {
  return t("assignment")
    .flatMap(({ context }) => assignedPairs(context.node))
    .some(
      ([target, value]) =>
        is(target, "Attribute") && target.attr === link && calleeOf(value) === className,
    );
}
