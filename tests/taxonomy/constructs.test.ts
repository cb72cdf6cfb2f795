import { expect, test } from "vitest";
import { subtree } from "../../src/labels/syntax.ts";
import { FIELDS } from "../../src/python/fields.ts";
import { labeller } from "../labels/labelling.ts";
import { features, taxaOf } from "./tagging.ts";

const inFunction = (body) => `async def f():\n    ${body}`;
const inCase = (pattern) => `match x:\n    case ${pattern}: f()`;

/** For each type of node: a program that has one, and the taxon that tells so. */
const CONSTRUCTS = {
  Module: ["x", "meta/program"],
  FunctionDef: ["def f(): return 1", "def/subroutine/function"],
  AsyncFunctionDef: ["async def f(): g()", "def/subroutine/coroutine"],
  ClassDef: ["class C: pass", "def/class"],
  Return: [inFunction("return 1"), "def/subroutine/return/something"],
  Delete: ["del x", "var/deletion"],
  Assign: ["x = y", "var/assignment/explicit"],
  TypeAlias: ["type Row = list", "type/annotation/alias"],
  AugAssign: ["x += y", "var/assignment/explicit/augmented"],
  AnnAssign: ["x: int", "type/annotation/variable"],
  For: ["for x in f(): g()", "flow/loop/for"],
  AsyncFor: [inFunction("async for x in xs: g()"), "flow/loop/for/async"],
  While: ["while x: f()", "flow/loop/while"],
  If: ["if x: f()", "flow/conditional"],
  With: ["with lock: f()", "flow/context_manager"],
  AsyncWith: [inFunction("async with lock: g()"), "flow/context_manager/async"],
  Match: [inCase("_"), "flow/match"],
  Raise: ["raise problem", "flow/exception/raise"],
  Try: ["try: f()\nfinally: g()", "flow/exception/finally"],
  TryStar: ["try: f()\nexcept* OSError: g()", "flow/exception/catch/group"],
  Assert: ["assert x", "flow/assertion"],
  Import: ["import tomllib", "import/standard/tomllib"],
  ImportFrom: ["from string.templatelib import Template", "import/standard/string.templatelib"],
  Global: [inFunction("global x"), "var/scope/declaration/global"],
  Nonlocal: [inFunction("x = 1\n    def g(): nonlocal x"), "var/scope/declaration/nonlocal"],
  Pass: ["while x: pass", "flow/no_operation"],
  Break: ["while x: break", "flow/loop/exit/early/break"],
  Continue: ["while x: continue", "flow/loop/continue"],
  BoolOp: ["x or y", "operator/boolean/or"],
  NamedExpr: ["f(x := y)", "var/assignment/expression"],
  BinOp: ["x @ y", "operator/matrix/multiplication"],
  UnaryOp: ["~x", "operator/bitwise/complement"],
  Lambda: ["lambda: x", "def/subroutine/function/anonymous"],
  IfExp: ["x if y else z", "operator/ternary"],
  Dict: ["{**x}", "operator/unpacking/mapping"],
  Set: ["{x}", "type/non_sequence/set/literal"],
  ListComp: ["[x for x in xs]", "type/sequence/list/comprehension"],
  SetComp: ["{x for x in xs}", "type/non_sequence/set/comprehension"],
  DictComp: ["{x: x for x in xs}", "type/non_sequence/dictionary/comprehension"],
  GeneratorExp: ["(x for x in xs)", "def/subroutine/generator/expression"],
  Await: [inFunction("await x"), "flow/await"],
  Yield: ["def f(): yield", "def/subroutine/generator"],
  YieldFrom: ["def f(): yield from xs", "def/subroutine/generator/delegation"],
  Compare: ["x is y", "condition/identity"],
  Call: ["f()", "call/subroutine"],
  JoinedStr: ['f"{x}"', "type/sequence/string/literal/formatted"],
  FormattedValue: ['f"{x:>3}"', "type/sequence/string/literal/formatted/specification"],
  TemplateStr: ['t"{x}"', "type/sequence/string/literal/template"],
  Interpolation: ['t"{x!r}"', "type/sequence/string/literal/formatted/conversion"],
  Constant: ['x = b"a"', "type/sequence/bytes/literal"],
  Attribute: ["x.y", "var/attribute"],
  Subscript: ["x[i]", "subscript/index"],
  Starred: ["x, *y = z", "var/assignment/unpacking"],
  List: ["[x]", "type/sequence/list/literal"],
  Tuple: ["x, y", "type/sequence/tuple/literal"],
  Slice: ["x[i:]", "subscript/slice/start"],
  MatchValue: [inCase("Suit.CLUBS"), "flow/match/pattern/value"],
  MatchSingleton: [inCase("None"), "flow/match/pattern/literal"],
  MatchSequence: [inCase("[]"), "flow/match/pattern/sequence"],
  MatchMapping: [inCase("{}"), "flow/match/pattern/mapping"],
  MatchClass: [inCase("int()"), "flow/match/pattern/class"],
  MatchStar: [inCase("[*rest]"), "flow/match/pattern/star"],
  MatchAs: [inCase("1 as one"), "flow/match/pattern/as"],
  MatchOr: [inCase("1 | 2"), "flow/match/pattern/or"],
  TypeVar: ["class C[T: int]: pass", "type/annotation/generic/bound"],
  ParamSpec: ["class C[**P]: pass", "type/annotation/generic/signature"],
  TypeVarTuple: ["class C[*Ts]: pass", "type/annotation/generic/variadic"],
  ExceptHandler: ["try: f()\nexcept: g()", "flow/exception/catch/any"],
  comprehension: ["(x for x in xs if x)", "pattern/elements/accumulate/some/comprehension"],
  arguments: ["def f(): g()", "def/subroutine/parameter/no"],
  arg: ["def f(x, /): g()", "def/subroutine/parameter/posonlyarg"],
  keyword: ["f(x=y)", "call/keyword_argument"],
  alias: ["import math as m", "import/alias"],
  withitem: ["with f() as x: g()", "var/assignment/implicit/context_variable"],
  match_case: [inCase("y if y"), "flow/match/guard"],
};

const WITHOUT_TAXON = {
  Expr: "It only wraps an expression, which has taxa of its own.",
  Name: "Nearly every line reads a name: the concepts are its binding and its scope.",
};

test.each(Object.keys(FIELDS).filter((type) => !(type in WITHOUT_TAXON)))(
  "%s has a taxon",
  (type) => {
    expect(CONSTRUCTS).toHaveProperty(type);
    const [source, taxon] = CONSTRUCTS[type];
    const { module } = labeller.label(source, "none").parsed;
    expect(subtree(module).map((node) => node.type)).toContain(type);
    expect(taxaOf(source)).toSatisfy((taxa: string[]) => features(taxa, taxon));
  },
);

const PLAIN = `
def best(rows, limit=3):
    total = 0
    for row in rows:
        if row > limit:
            total = total + row
    return total
`;

test("a coroutine and annotations take nothing from a plain function, and add only themselves and the types given", () => {
  const dressed = PLAIN.replace("def", "async def")
    .replace("rows, limit=3)", "rows: list[int], limit: int | None = 3) -> 'int'")
    .replace("total = 0", "total: Literal[0, -1] = 0");
  const isAdded = (taxon) =>
    /^(type\/(annotation|sequence\/list$|number\/integer$)|def\/subroutine\/coroutine|meta\/count\/variety)/.test(
      taxon,
    );
  const others = (source) => taxaOf(source).filter((taxon) => !isAdded(taxon));
  expect(others(dressed)).toEqual(others(PLAIN));
});

test.each(["with f: g()", inCase("_"), "try: f()\nfinally: g()"])("%j is not flat", (source) => {
  expect(taxaOf(source)).toContain("style/imperative");
  expect(taxaOf(source)).not.toContain("style/imperative/flat");
});

test.each([
  ["a = a * -1", "var/assignment/explicit/negate"],
  ["a[len(a) - i]", "subscript/index/backwards"],
  ["for x in xs:\n    n = 1 + n", "pattern/elements/accumulate/count"],
  ["while f():\n    if x: n = 1 + n", "pattern/states/accumulate/count/some"],
  ["for x in xs:\n    ys.append(2 * x)", "pattern/elements/accumulate/into_list"],
  ["dict((x, 0) for x in xs)", "pattern/elements/accumulate/into_dictionary/comprehension"],
  ["def gcd(a, b):\n    if b: a = gcd(b, a % b)\n    return a", "def/subroutine/recursive/tail"],
  ["def f(n):\n    for _ in n: f(n - 1)", "def/subroutine/recursive/body"],
  ["def f(n):\n    with n: f(n - 1)", "def/subroutine/recursive/body"],
  ["def f(n):\n    if n: return 1\n    f(n - 1)", "def/subroutine/recursive/body"],
  ["class C:\n    def f(self): self.f()", "def/subroutine/recursive"],
  ["import functools\nfunctools.reduce(f, xs)", "style/functional_trait/reduce"],
])("%j features %s", (source, taxon) => {
  expect(taxaOf(source)).toContain(taxon);
});
