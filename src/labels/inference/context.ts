import type { Node } from "../../python/ast.ts";
import type { Meaning } from "./meaning.ts";
import type { Scope, Scopes, Variable } from "./scopes.ts";

/** What the rules of inference may ask, about one program. */
export interface Context {
  readonly scopes: Scopes;
  /** What an expression is certain to be, if anything. */
  meaningOf(node: Node, scope: Scope): Meaning | undefined;
  /** What all the bindings of a variable agree on, if anything. */
  meaningOfVariable(variable: Variable): Meaning | undefined;
  /** In an example, what the program that it tries calls by this name. */
  meaningInProgram(name: string): Meaning | undefined;
  /** In a program, the examples that may call the function or the class of this name. */
  examplesOf(name: string): readonly Context[];
}
