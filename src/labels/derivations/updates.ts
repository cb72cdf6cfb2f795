import type { Row } from "../store.ts";
import { copy, onNode, within, type Derivation, type Derived } from "./derivation.ts";

const MUTATORS = /^(add|append|extend|insert|pop|remove|update)$/;
const WAYS = ["update_by_assignment", "update_by_augmented_assignment", "update_by_member_call"];

export const updateByAssignment: Derivation = (t) => {
  return t("assignment").flatMap((statement) => {
    const atoms = within(statement, t("assignment_rhs_atom"));
    return within(statement, t("assignment_lhs_identifier")).flatMap((target) => {
      if (!atoms.some(({ suffix }) => suffix === target.suffix)) return [];
      return pairs(
        statement,
        [target],
        atoms.filter(({ suffix }) => suffix !== target.suffix),
      );
    });
  });
};

export const updateByAugmentedAssignment: Derivation = (t) => {
  return t("augmented_assignment").flatMap((statement) => {
    const targets = within(statement, t("assignment_lhs_identifier"));
    return pairs(statement, targets, within(statement, t("assignment_rhs_atom")));
  });
};

export const updateByMemberCall: Derivation = (t) => {
  const calls = t("member_call_method").filter(({ suffix = "" }) => MUTATORS.test(suffix));
  return calls.flatMap((call) => {
    const atoms = within(call, t("argument")).filter(({ suffix }) => suffix);
    return pairs(call, within(call, t("member_call_object")), atoms);
  });
};

export const update: Derivation = (t) => WAYS.flatMap((way) => t(way).map(copy));

export const updateByAssignmentWith = means("assignment", "update_by_assignment");

export const updateByAugmentedAssignmentWith = means(
  "augmented_assignment",
  "update_by_augmented_assignment",
);

export const updateByMemberCallWith = means("member_call_method", "update_by_member_call");

export const updateWith: Derivation = (t) => WAYS.flatMap((way) => t(`${way}_with`).map(copy));

function pairs(on: Row, targets: readonly Row[], others: readonly Row[]): Derived[] {
  return targets.flatMap((target) =>
    others.map(({ suffix = "" }): Derived => [on, `${target.suffix ?? ""}:${suffix}`]),
  );
}

/** The operators or the methods by which one kind of update is made. */
function means(operations: string, updates: string): Derivation {
  return (t) =>
    t(operations)
      .filter(({ node }) => onNode(node, t(updates)).length > 0)
      .map(copy);
}
