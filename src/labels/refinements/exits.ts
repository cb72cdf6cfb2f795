import type { Node, NodeOf } from "../../python/ast.ts";
import { lastName } from "../names.ts";
import { is, scalarOf } from "../syntax.ts";
import { assignedPairs, mentions } from "./surroundings.ts";

/** A way out of a loop, with the conditions that lead to it. */
export interface Exit {
  readonly statement: Node;
  readonly tests: readonly Node[];
  /** Whether it is in a `try`, which a faulty answer leaves before. */
  readonly isTried: boolean;
}

/** Each `break`, `return` and `exit()` of a loop, and each turn of the flag that it tests. */
export function exitsOf(loop: NodeOf<"While">): Exit[] {
  function visit(block: readonly Node[], tests: readonly Node[], isTried: boolean): Exit[] {
    return block.flatMap((statement) => {
      if (leaves(statement, loop)) return [{ statement, tests, isTried }];
      if (is(statement, "Match")) {
        return statement.cases.flatMap(({ pattern, body }) =>
          visit(body, [...tests, ...asTests(statement.subject, pattern)], isTried),
        );
      }
      if (!is(statement, "Try") && !is(statement, "If")) return [];
      const branches = [...statement.body, ...statement.orelse];
      return is(statement, "Try")
        ? visit(branches, tests, true)
        : visit(branches, [...tests, statement.test], isTried);
    });
  }
  return visit(loop.body, [], false);
}

function leaves(statement: Node, loop: NodeOf<"While">): boolean {
  if (is(statement, "Break") || is(statement, "Return")) return true;
  const call = is(statement, "Expr") ? statement.value : undefined;
  if (is(call, "Call")) return /^(exit|quit)$/.test(lastName(call.func) ?? "");
  return assignedPairs(statement).some(
    ([flag, value]) => /^(True|False)$/.test(scalarOf(value) ?? "") && mentions(loop.test, flag),
  );
}

/** `case "quit"` tests as `subject == "quit"` does. */
function asTests(left: NodeOf<"Match">["subject"], pattern: Node): Node[] {
  if (is(pattern, "MatchOr")) return pattern.patterns.flatMap((it) => asTests(left, it));
  if (!is(pattern, "MatchValue")) return [];
  const { line, endLine, value } = pattern;
  return [{ type: "Compare", line, endLine, left, ops: ["Eq"], comparators: [value] }];
}
