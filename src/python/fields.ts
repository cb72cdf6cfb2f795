import type { Node, NodeOf, NodeType } from "./ast.ts";

/** A field that CPython has and this tree has not. It keeps the others at CPython's ranks. */
const GAP = "";

const FUNCTION = ["name", "args", "decorator_list", "returns", GAP, "body", "type_params"] as const;
const FOR = ["target", "iter", "body", "orelse"] as const;
const TRY = ["body", "handlers", "orelse", "finalbody"] as const;
const FIELD = ["value", "conversion", "format_spec"] as const;

/**
 * The fields of each node, up to the last that can hold a node. The order is CPython's, except
 * that the body of a definition follows its decorators.
 */
export const FIELDS: { readonly [T in NodeType]: readonly (keyof NodeOf<T> | typeof GAP)[] } = {
  Module: ["body"],
  FunctionDef: FUNCTION,
  AsyncFunctionDef: FUNCTION,
  ClassDef: ["name", "bases", "keywords", "decorator_list", "body", "type_params"],
  Return: ["value"],
  Delete: ["targets"],
  Assign: ["targets", "value"],
  TypeAlias: ["name", "type_params", "value"],
  AugAssign: ["target", "op", "value"],
  AnnAssign: ["target", "annotation", "value"],
  For: FOR,
  AsyncFor: FOR,
  While: ["test", "body", "orelse"],
  If: ["test", "body", "orelse"],
  With: ["items", "body"],
  AsyncWith: ["items", "body"],
  Match: ["subject", "cases"],
  Raise: ["exc", "cause"],
  Try: TRY,
  TryStar: TRY,
  Assert: ["test", "msg"],
  Import: ["names"],
  ImportFrom: ["module", "names"],
  Global: [],
  Nonlocal: [],
  Expr: ["value"],
  Pass: [],
  Break: [],
  Continue: [],
  BoolOp: ["op", "values"],
  NamedExpr: ["target", "value"],
  BinOp: ["left", "op", "right"],
  UnaryOp: ["op", "operand"],
  Lambda: ["args", "body"],
  IfExp: ["test", "body", "orelse"],
  Dict: ["keys", "values"],
  Set: ["elts"],
  ListComp: ["elt", "generators"],
  SetComp: ["elt", "generators"],
  GeneratorExp: ["elt", "generators"],
  DictComp: ["key", "value", "generators"],
  Await: ["value"],
  Yield: ["value"],
  YieldFrom: ["value"],
  Compare: ["left", "ops", "comparators"],
  Call: ["func", "args", "keywords"],
  FormattedValue: FIELD,
  Interpolation: FIELD,
  JoinedStr: ["values"],
  TemplateStr: ["values"],
  Constant: [],
  Attribute: ["value"],
  Subscript: ["value", "slice"],
  Starred: ["value"],
  Name: [],
  List: ["elts"],
  Tuple: ["elts"],
  Slice: ["lower", "upper", "step"],
  MatchValue: ["value"],
  MatchSingleton: [],
  MatchSequence: ["patterns"],
  MatchMapping: ["keys", "patterns"],
  MatchClass: ["cls", "patterns", "kwd_attrs", "kwd_patterns"],
  MatchStar: [],
  MatchAs: ["pattern"],
  MatchOr: ["patterns"],
  TypeVar: ["name", "bound", "default_value"],
  ParamSpec: ["name", "default_value"],
  TypeVarTuple: ["name", "default_value"],
  ExceptHandler: ["exception", "name", "body"],
  comprehension: ["target", "iter", "ifs"],
  arguments: ["posonlyargs", "args", "vararg", "kwonlyargs", "kw_defaults", "kwarg", "defaults"],
  arg: ["arg", "annotation"],
  keyword: ["arg", "value"],
  alias: [],
  withitem: ["context_expr", "optional_vars"],
  match_case: ["pattern", "guard", "body"],
};

/** Visits the children of a node. `index` is the child's rank in a list, or -1 outside of one. */
export function forEachChild(
  node: Node,
  visit: (child: Node, field: string, index: number) => void,
): void {
  const values = node as unknown as Readonly<Record<string, unknown>>;
  for (const field of FIELDS[node.type]) {
    const value = values[field];
    if (isNode(value)) visit(value, field, -1);
    else if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const item: unknown = value[index];
        if (isNode(item)) visit(item, field, index);
      }
    }
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
