/**
 * The syntax tree, shaped like the `ast` module of CPython 3.14: the same node and field names.
 * Operators and contexts are strings, and an absent child is `null`.
 */

interface Located<Type extends string> {
  readonly type: Type;
  /** CPython's `lineno` and `end_lineno`, in the text that was parsed. */
  readonly line: number;
  readonly endLine: number;
}

type Define<Shapes> = {
  [Type in keyof Shapes & string]: Located<Type> & Readonly<Shapes[Type]>;
}[keyof Shapes & string];

export type Context = "Load" | "Store" | "Del";
type BooleanOperator = "And" | "Or";
export type UnaryOperator = "Invert" | "Not" | "UAdd" | "USub";
// prettier-ignore
export type BinaryOperator =
  | "Add" | "Sub" | "Mult" | "MatMult" | "Div" | "FloorDiv" | "Mod" | "Pow"
  | "LShift" | "RShift" | "BitOr" | "BitXor" | "BitAnd";
// prettier-ignore
export type ComparisonOperator =
  | "Eq" | "NotEq" | "Lt" | "LtE" | "Gt" | "GtE" | "Is" | "IsNot" | "In" | "NotIn";

export type ConstantKind =
  "int" | "float" | "complex" | "str" | "bytes" | "bool" | "None" | "Ellipsis";

export type Block = readonly Statement[];
type Expressions = readonly Expression[];
type Nothing = Record<never, never>;

interface FunctionShape {
  name: string;
  args: NodeOf<"arguments">;
  body: Block;
  decorator_list: Expressions;
  returns: Expression | null;
  type_params: readonly TypeParameter[];
}

interface ForShape {
  target: Expression;
  iter: Expression;
  body: Block;
  orelse: Block;
}

interface WithShape {
  items: readonly NodeOf<"withitem">[];
  body: Block;
}

interface TryShape {
  body: Block;
  handlers: readonly NodeOf<"ExceptHandler">[];
  orelse: Block;
  finalbody: Block;
}

interface ComprehensionShape {
  elt: Expression;
  generators: readonly NodeOf<"comprehension">[];
}

interface ReplacementFieldShape {
  value: Expression;
  conversion: "s" | "r" | "a" | null;
  format_spec: NodeOf<"JoinedStr"> | null;
}

interface StatementShapes {
  FunctionDef: FunctionShape;
  AsyncFunctionDef: FunctionShape;
  ClassDef: {
    name: string;
    bases: Expressions;
    keywords: readonly NodeOf<"keyword">[];
    body: Block;
    decorator_list: Expressions;
    type_params: readonly TypeParameter[];
  };
  Return: { value: Expression | null };
  Delete: { targets: Expressions };
  Assign: { targets: Expressions; value: Expression };
  TypeAlias: { name: NodeOf<"Name">; type_params: readonly TypeParameter[]; value: Expression };
  AugAssign: { target: Expression; op: BinaryOperator; value: Expression };
  AnnAssign: { target: Expression; annotation: Expression; value: Expression | null };
  For: ForShape;
  AsyncFor: ForShape;
  While: { test: Expression; body: Block; orelse: Block };
  If: { test: Expression; body: Block; orelse: Block };
  With: WithShape;
  AsyncWith: WithShape;
  Match: { subject: Expression; cases: readonly NodeOf<"match_case">[] };
  Raise: { exc: Expression | null; cause: Expression | null };
  Try: TryShape;
  TryStar: TryShape;
  Assert: { test: Expression; msg: Expression | null };
  Import: { names: readonly NodeOf<"alias">[] };
  ImportFrom: { module: string | null; names: readonly NodeOf<"alias">[]; level: number };
  Global: { names: readonly string[] };
  Nonlocal: { names: readonly string[] };
  Expr: { value: Expression };
  Pass: Nothing;
  Break: Nothing;
  Continue: Nothing;
}

interface ExpressionShapes {
  BoolOp: { op: BooleanOperator; values: Expressions };
  NamedExpr: { target: NodeOf<"Name">; value: Expression };
  BinOp: { left: Expression; op: BinaryOperator; right: Expression };
  UnaryOp: { op: UnaryOperator; operand: Expression };
  Lambda: { args: NodeOf<"arguments">; body: Expression };
  IfExp: { test: Expression; body: Expression; orelse: Expression };
  /** A `null` key stands for `**value`. */
  Dict: { keys: readonly (Expression | null)[]; values: Expressions };
  Set: { elts: Expressions };
  ListComp: ComprehensionShape;
  SetComp: ComprehensionShape;
  GeneratorExp: ComprehensionShape;
  DictComp: { key: Expression; value: Expression; generators: readonly NodeOf<"comprehension">[] };
  Await: { value: Expression };
  Yield: { value: Expression | null };
  YieldFrom: { value: Expression };
  Compare: { left: Expression; ops: readonly ComparisonOperator[]; comparators: Expressions };
  Call: { func: Expression; args: Expressions; keywords: readonly NodeOf<"keyword">[] };
  FormattedValue: ReplacementFieldShape;
  Interpolation: ReplacementFieldShape;
  JoinedStr: { values: Expressions };
  TemplateStr: { values: Expressions };
  /** `value` is the decoded text of a string or of bytes, and otherwise Python's `repr`. */
  Constant: { kind: ConstantKind; value: string };
  Attribute: { value: Expression; attr: string; ctx: Context };
  Subscript: { value: Expression; slice: Expression; ctx: Context };
  Starred: { value: Expression; ctx: Context };
  Name: { id: string; ctx: Context };
  List: { elts: Expressions; ctx: Context };
  Tuple: { elts: Expressions; ctx: Context };
  Slice: { lower: Expression | null; upper: Expression | null; step: Expression | null };
}

interface PatternShapes {
  MatchValue: { value: Expression };
  MatchSingleton: { value: "True" | "False" | "None" };
  MatchSequence: { patterns: readonly Pattern[] };
  MatchMapping: { keys: Expressions; patterns: readonly Pattern[]; rest: string | null };
  MatchClass: {
    cls: Expression;
    patterns: readonly Pattern[];
    kwd_attrs: readonly string[];
    kwd_patterns: readonly Pattern[];
  };
  MatchStar: { name: string | null };
  MatchAs: { pattern: Pattern | null; name: string | null };
  MatchOr: { patterns: readonly Pattern[] };
}

interface TypeParameterShapes {
  TypeVar: { name: string; bound: Expression | null; default_value: Expression | null };
  ParamSpec: { name: string; default_value: Expression | null };
  TypeVarTuple: { name: string; default_value: Expression | null };
}

interface PartShapes {
  Module: { body: Block };
  /** CPython names the first field `type`. */
  ExceptHandler: { exception: Expression | null; name: string | null; body: Block };
  comprehension: { target: Expression; iter: Expression; ifs: Expressions; is_async: boolean };
  arguments: {
    posonlyargs: readonly NodeOf<"arg">[];
    args: readonly NodeOf<"arg">[];
    vararg: NodeOf<"arg"> | null;
    kwonlyargs: readonly NodeOf<"arg">[];
    kw_defaults: readonly (Expression | null)[];
    kwarg: NodeOf<"arg"> | null;
    defaults: Expressions;
  };
  arg: { arg: string; annotation: Expression | null };
  keyword: { arg: string | null; value: Expression };
  alias: { name: string; asname: string | null };
  withitem: { context_expr: Expression; optional_vars: Expression | null };
  match_case: { pattern: Pattern; guard: Expression | null; body: Block };
}

interface Shapes
  extends StatementShapes, ExpressionShapes, PatternShapes, TypeParameterShapes, PartShapes {}

export type Statement = Define<StatementShapes>;
export type Expression = Define<ExpressionShapes>;
export type Pattern = Define<PatternShapes>;
export type TypeParameter = Define<TypeParameterShapes>;
export type Node = Define<Shapes>;
export type NodeType = keyof Shapes;
export type NodeOf<Type extends NodeType> = Type extends NodeType
  ? Located<Type> & Readonly<Shapes[Type]>
  : never;
export type Module = NodeOf<"Module">;
