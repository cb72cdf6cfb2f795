/** What one binding gives to its variable. */
import type { NodeOf } from "../../python/ast.ts";
import { calleeOf } from "../syntax.ts";
import { promisedBy } from "./annotations.ts";
import { elementOf, itemOf } from "./contents.ts";
import type { Context } from "./context.ts";
import { imported } from "./expressions.ts";
import { common, type Meaning } from "./meaning.ts";
import { meaningOfParameter } from "./parameters.ts";
import type { Binding, Scope } from "./scopes.ts";

export function meaningOfBinding(
  { source, scope }: Pick<Binding, "source" | "scope">,
  context: Context,
): Meaning | undefined {
  switch (source.kind) {
    case "value":
      return context.meaningOf(source.value, scope);
    case "element":
      return elementOf(source.value, scope, context);
    case "part":
      return itemOf(meaningOfBinding({ source: source.whole, scope }, context), source.rank);
    case "entered":
      // Any other context manager may hand over something else than itself.
      return calleeOf(source.value) === "open" ? context.meaningOf(source.value, scope) : undefined;
    case "update":
      return context.meaningOf(source.node, scope);
    case "annotated":
      return meaningOfAnnotated(source.node, scope, context);
    case "parameter":
      return meaningOfParameter(source.node, scope, context);
    case "definition": {
      const body = context.scopes.byNode.get(source.node);
      return body && { kind: "definition", of: body };
    }
    case "module":
      return { kind: "module", of: source.name };
    case "member":
      return imported(source.name, context);
    case "opaque":
      return undefined;
  }
}

function meaningOfAnnotated(
  { annotation, value }: NodeOf<"AnnAssign">,
  scope: Scope,
  context: Context,
): Meaning | undefined {
  const promised = promisedBy(annotation, scope, context);
  const given = value ? context.meaningOf(value, scope) : undefined;
  return promised && given ? common(promised, given) && promised : (promised ?? given);
}
