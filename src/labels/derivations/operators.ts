import { linesOf } from "../rows.ts";
import type { Row } from "../store.ts";
import {
  bare,
  copy,
  isChild,
  onNode,
  within,
  type Derivation,
  type Derived,
  type Tables,
} from "./derivation.ts";

const SEQUENCES = new Set<string | undefined>(["Str", "List", "Tuple"]);
const PLAIN_NUMBERS = new Set(["-1", "0", "1", "2"]);
const NATURAL_ORDERS = new Set<string | undefined>(["Lt", "LtE", "In", "NotIn"]);

export const concatenationOperator: Derivation = (t) => onSequence(t, "Add");

export const replicationOperator: Derivation = (t) => onSequence(t, "Mult");

export const stringFormattingOperator: Derivation = (t) => {
  const hasTemplate = (operator: Row): boolean =>
    within(operator, t("literal")).some((it) => it.suffix === "Str" && isChild(it, operator));
  return binary(t, "Mod").filter(hasTemplate).map(bare);
};

export const additionOperator: Derivation = (t) => {
  const concatenating = linesOf(t("concatenation_operator"));
  return binary(t, "Add")
    .filter(({ start }) => !concatenating.has(start))
    .map(bare);
};

export const multiplicationOperator: Derivation = (t) =>
  unless(t("replication_operator"), binary(t, "Mult"));

export const moduloOperator: Derivation = (t) =>
  unless(t("string_formatting_operator"), binary(t, "Mod"));

export const yodaComparisonUnpythonic: Derivation = (t) => {
  const isYoda = ({ node, suffix, context }: Row): boolean => {
    if (NATURAL_ORDERS.has(suffix) || onNode(node, t("literal")).length > 0) return false;
    const firstOperand = (context.parent?.rank ?? -1) + 1;
    return onNode(firstOperand, t("literal")).some(({ lastNode }) => lastNode + 1 === node);
  };
  return t("comparison_operator").filter(isYoda).map(copy);
};

export const magicNumber: Derivation = (t) => {
  const constants = linesOf(
    t("single_assignment").filter(({ suffix = "" }) => !/[a-z]/.test(suffix)),
  );
  const isMagic = ({ suffix = "", start }: Row): boolean =>
    /\d$/.test(suffix) && !PLAIN_NUMBERS.has(suffix) && !constants.has(start);
  return t("literal").filter(isMagic).map(copy);
};

function binary(t: Tables, operator: string): Row[] {
  return t("binary_operator").filter(({ suffix }) => suffix === operator);
}

function unless(explained: readonly Row[], operators: readonly Row[]): Derived[] {
  return operators.filter(({ node }) => onNode(node, explained).length === 0).map(bare);
}

/** The uses of an operator, plain or augmented, with a literal sequence as an operand. */
function onSequence(t: Tables, operator: string): Derived[] {
  const updates = t("augmented_assignment").filter(({ suffix }) => suffix === operator);
  return [...binary(t, operator), ...updates].flatMap((use) => {
    const operands = within(use, t("literal")).filter((literal) => isChild(literal, use));
    return operands
      .filter(({ suffix }) => SEQUENCES.has(suffix))
      .map(({ suffix }) => [use, suffix]);
  });
}
