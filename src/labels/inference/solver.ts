import type { Node, NodeOf } from "../../python/ast.ts";
import type { Examples } from "../examples.ts";
import { scalarOf } from "../syntax.ts";
import { shapeOf } from "./contents.ts";
import type { Context } from "./context.ts";
import { evaluate } from "./expressions.ts";
import { isEnclosed } from "./foreign.ts";
import { common, typeOf, valueOfType, type Meaning } from "./meaning.ts";
import { analyseScopes, lookUp, type Binding, type Scope, type Variable } from "./scopes.ts";
import { meaningOfBinding } from "./sources.ts";
import { meaningOfUnbound } from "./stars.ts";

/** Beyond this many steps from the question, the answer is "unknown": the stack stays small. */
const MAX_DEPTH = 60;

/** A program has examples, and an example has the program that it tries. */
interface Relations {
  readonly examples?: Examples | undefined;
  readonly program?: Context | undefined;
}

/** Inference ignores the flow of control: a variable has a meaning if all its bindings agree. */
export function createContext(module: Node, { examples, program }: Relations): Context {
  const scopes = analyseScopes(module);
  const context: Context = { scopes, meaningOf, meaningOfVariable, meaningInProgram, examplesOf };
  const exampleContexts = new Map<Node, Context>();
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
    if (!variable) return meaningInProgram(id) ?? meaningOfUnbound(id, scopes);
    // Above its first binding, a name may come from elsewhere: a built-in, an outer scope.
    if (variable[0]?.scope === scope && variable[0].line > line) return undefined;
    const meaning = meaningOfVariable(variable);
    return scopes.altered.has(id) ? shapeOf(meaning) : meaning;
  }

  function meaningInProgram(name: string): Meaning | undefined {
    const variable = program?.scopes.root.variables.get(name);
    return variable && program?.meaningOfVariable(variable);
  }

  function examplesOf(name: string): Context[] {
    return (examples?.(name) ?? []).map((example) => {
      const analysed = exampleContexts.get(example) ?? createContext(example, { program: context });
      exampleContexts.set(example, analysed);
      return analysed;
    });
  }

  function meaningOfVariable(variable: Variable): Meaning | undefined {
    const owner = variable[0]?.scope.node;
    if (owner && program?.scopes.byNode.has(owner)) return program.meaningOfVariable(variable);
    if (!solved.has(variable)) solve(variable);
    return solved.get(variable);
  }

  /** `s = s + t` keeps a string a string: the first binding is assumed, and the others check it. */
  function solve(variable: Variable): void {
    const [first, ...others] = variable.filter((binding) => !isNone(binding));
    solved.set(variable, undefined);
    const assumed = first && meaningOfBinding(first, context);
    if (!assumed) return;
    // Only the type is assumed, not what a collection holds.
    solved.set(variable, others.length > 0 ? (valueOfType(typeOf(assumed)) ?? assumed) : assumed);
    const mark = settled.push(variable) - 1;
    // After `table = pd.read_csv(…)`, `table = tidy(table)` is taken to give another table.
    const fallback = isEnclosed(assumed) && assumed.kind === "foreign" ? assumed : undefined;
    const agreed = others.reduce<Meaning | undefined>(
      (sofar, it) => sofar && common(sofar, meaningOfBinding(it, context) ?? fallback),
      assumed,
    );
    if (agreed) return void solved.set(variable, agreed);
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
