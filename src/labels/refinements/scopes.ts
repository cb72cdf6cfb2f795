import type { Derivation, Derived } from "../derivations/derivation.ts";
import { scopeOpenedBy } from "../inference/infer.ts";
import { lookUp, type Scope } from "../inference/scopes.ts";
import { isHinted } from "../rows.ts";
import type { Row } from "../store.ts";
import { is } from "../syntax.ts";

type Rule = (name: string, scope: Scope) => boolean;

const isOwn: Rule = (name, scope) => scope.variables.has(name);

/** A method does not see the names of its class, so it cannot hide them. */
const isAround: Rule = (name, { parent }) => {
  if (!parent) return false;
  return is(parent.node, "ClassDef") ? isAround(name, parent) : lookUp(name, parent) !== undefined;
};

const RULES: readonly (readonly [kind: string, prefix: string, holds: Rule])[] = [
  ["global", "global_scope", isOwn],
  ["local", "local_scope", isOwn],
  ["shadowing", "shadowing_scope", (name, scope) => isOwn(name, scope) && isAround(name, scope)],
  ["outer", "access_outer_scope", (name, scope) => !isOwn(name, scope) && isAround(name, scope)],
];

/** The labels of scopes that hold under Python's own rules, `global` and `:=` included. */
export const variableScope: Derivation = (t) =>
  RULES.flatMap(([kind, prefix, holds]) => {
    const isRight = (row: Row): boolean => {
      // A hint has the node of the program, as a global scope does.
      const scope = isHinted(row) && !coversProgram(row) ? undefined : scopeOpenedBy(row.context);
      return !scope || holds(row.suffix ?? "", scope);
    };
    const coversProgram = ({ start, end }: Row): boolean =>
      kind === "global" && t("whole_span").some((it) => it.start === start && it.end === end);
    return t(prefix)
      .filter(isRight)
      .map((row): Derived => [row, kind === "outer" ? `outer:${row.suffix ?? ""}` : kind]);
  });
