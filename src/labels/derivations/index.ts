import * as calls from "./calls.ts";
import type { Derivation } from "./derivation.ts";
import * as operators from "./operators.ts";
import * as scopes from "./scopes.ts";
import { stageOf } from "./stage.ts";
import * as updates from "./updates.ts";

/**
 * These features read most of a program's labels: as queries, loading their tables took longer
 * than all the other queries together. Each comes after those that it reads, and before the SQL.
 */
export const DERIVATIONS: ReadonlyMap<string, Derivation> = new Map([
  ["internal_free_call", calls.internalFreeCall],
  ["external_free_call", calls.externalFreeCall],
  ["range", calls.range],
  ["higher_order_function", calls.higherOrderFunction],
  ["concatenation_operator", operators.concatenationOperator],
  ["replication_operator", operators.replicationOperator],
  ["string_formatting_operator", operators.stringFormattingOperator],
  ["addition_operator", operators.additionOperator],
  ["multiplication_operator", operators.multiplicationOperator],
  ["modulo_operator", operators.moduloOperator],
  ["yoda_comparison_unpythonic", operators.yodaComparisonUnpythonic],
  ["magic_number", operators.magicNumber],
  ["update_by_assignment", updates.updateByAssignment],
  ["update_by_augmented_assignment", updates.updateByAugmentedAssignment],
  ["update_by_member_call", updates.updateByMemberCall],
  ["update", updates.update],
  ["update_by_assignment_with", updates.updateByAssignmentWith],
  ["update_by_augmented_assignment_with", updates.updateByAugmentedAssignmentWith],
  ["update_by_member_call_with", updates.updateByMemberCallWith],
  ["update_with", updates.updateWith],
  ["scope", scopes.scope],
  ["local_scope", scopes.localScope],
  ["global_scope", scopes.globalScope],
  ["shadowing_scope", scopes.shadowingScope],
  ["access_outer_scope", scopes.accessOuterScope],
]);

export const runDerivations = stageOf(DERIVATIONS);
