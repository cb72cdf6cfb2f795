import type { Node, NodeOf } from "../../python/ast.ts";
import { scalarOf } from "../syntax.ts";
import type { Context } from "./context.ts";
import { evaluate } from "./expressions.ts";
import { isEnclosed } from "./foreign.ts";
import { common, type Meaning } from "./meaning.ts";
import { analyseScopes, lookUp, type Binding, type Scope, type Variable } from "./scopes.ts";
import { meaningOfBinding } from "./sources.ts";
import { meaningOfUnbound } from "./stars.ts";

/** Beyond this many steps from the question, the answer is "unknown": the stack stays small. */
const MAX_DEPTH = 60;

/** Inference ignores the flow of control: a variable has a meaning if all its bindings agree. */
export function createContext(module: Node): Context {
  const context: Context = { scopes: analyseScopes(module), meaningOf, meaningOfVariable };
  const solved = new Map<Variable, Meaning | undefined>();
  /** The variables with a meaning, in the order in which they got it. */
  const settled: Variable[] = [];
  let depth = 0;

  function meaningOf(node: Node, scope: Scope): Meaning | undefined {
    if (depth >= MAX_DEPTH) return undefined;
    depth++;
    const meaning = node.type === "Name" ? read(node, scope) : evaluate(node, scope, context);
    depth--;
    return meaning;
  }

  function read({ id, line }: NodeOf<"Name">, scope: Scope): Meaning | undefined {
    const variable = lookUp(id, scope);
    if (!variable) return meaningOfUnbound(id, context.scopes);
    // Above its first binding, a name may come from elsewhere: a built-in, an outer scope.
    if (variable[0]?.scope === scope && variable[0].line > line) return undefined;
    return meaningOfVariable(variable);
  }

  function meaningOfVariable(variable: Variable): Meaning | undefined {
    if (!solved.has(variable)) solve(variable);
    return solved.get(variable);
  }

  /** `s = s + t` keeps a string a string: the first binding is assumed, and the others check it. */
  function solve(variable: Variable): void {
    const [first, ...others] = variable.filter((binding) => !isNone(binding));
    solved.set(variable, undefined);
    const assumed = first && meaningOfBinding(first, context);
    if (!assumed) return;
    solved.set(variable, assumed);
    const mark = settled.push(variable) - 1;
    // After `table = pd.read_csv(…)`, `table = tidy(table)` is taken to give another table.
    const fallback = isEnclosed(assumed) && assumed.kind === "foreign" ? assumed : undefined;
    if (others.every((it) => common(assumed, meaningOfBinding(it, context) ?? fallback))) return;
    // Whatever was concluded meanwhile may rest on the assumption.
    for (const doubtful of settled.splice(mark)) solved.delete(doubtful);
    solved.set(variable, undefined);
  }

  return context;
}

/** `None` has neither methods nor operators: wherever a variable is used, it holds something else. */
function isNone({ source }: Binding): boolean {
  return source.kind === "value" && scalarOf(source.value) === "None";
}
