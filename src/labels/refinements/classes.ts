import { asAssignment } from "../assignment.ts";
import { copy, type Derivation } from "../derivations/derivation.ts";
import { lastName } from "../names.ts";
import type { Row } from "../store.ts";
import { calleeOf, is, subtree } from "../syntax.ts";

/** The classes whose body lists members or fields rather than values to share. */
const ENUMERATION = /(Enum|Flag)$/;
const RECORD = /^(BaseModel|NamedTuple|TypedDict|dataclass)$/;

/** A variable that the body of a class sets, and that its objects share. */
export const classAttribute: Derivation = (t) =>
  t("class").length === 0 ? [] : t("assignment_lhs_identifier").filter(isShared).map(copy);

function isShared({ suffix = "", context }: Row): boolean {
  let statement = context;
  while (statement.parent && !asAssignment(statement.node)) statement = statement.parent;
  const { node } = statement;
  const owner = statement.parent?.node;
  if (!is(owner, "ClassDef") || /^__.*__$/.test(suffix)) return false;
  if (calleeOf(asAssignment(node)?.value) === "property") return false;
  const kinds = [...owner.bases, ...owner.decorator_list].map(
    (it) => lastName(is(it, "Call") ? it.func : it) ?? "",
  );
  if (kinds.some((kind) => ENUMERATION.test(kind))) return false;
  if (!is(node, "AnnAssign") || !kinds.some((kind) => RECORD.test(kind))) return true;
  return subtree(node.annotation).some((it) => lastName(it) === "ClassVar");
}
