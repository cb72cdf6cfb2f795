/** The expected trees are those of CPython 3.14. */
import { describe, expect, test } from "vitest";
import { forEachChild } from "../../src/python/fields.ts";
import { brief, parser } from "./parsing.ts";

const TREES = {
  "what the grammar refuses": [
    [
      "if a:\n  x = (a +\nb)",
      "If(body=[Assign(targets=[x] value=BinOp(left=a op=Add right=b))] test=a)",
    ],
    [
      "class A:\n  @d\n# note\n  class B: pass",
      "ClassDef(body=[ClassDef(body=[Pass] decorator_list=[d] name=B)] name=A)",
    ],
    [
      'f"{t:=^30}"',
      "JoinedStr(values=[FormattedValue(format_spec=JoinedStr(values=['=^30']) value=t)])",
    ],
    ["t = 0, *[1]", "Assign(targets=[t] value=Tuple(elts=[0, Starred(value=List(elts=[1]))]))"],
    [
      "def f() -> list[int] or None: pass",
      "FunctionDef(args=arguments body=[Pass] name=f returns=BoolOp(op=Or values=[Subscript(slice=int value=list), None]))",
    ],
    [
      "class B[T = int]: pass",
      "ClassDef(body=[Pass] name=B type_params=[TypeVar(default_value=int name=T)])",
    ],
    ["if a:\n  \tb\n  \tc", "If(body=[b, c] test=a)"],
    ["# note\ra\rb", "a; b"],
  ],
  "what the grammar misreads": [
    ["[*range(3)]", "List(elts=[Starred(value=Call(args=[3] func=range))])"],
    ["f(a, *g(x))", "Call(args=[a, Starred(value=Call(args=[x] func=g))] func=f)"],
    ["type(x).y = 1", "Assign(targets=[Attribute(attr=y value=Call(args=[x] func=type))] value=1)"],
    ["type[0] = 1", "Assign(targets=[Subscript(slice=0 value=type)] value=1)"],
    [
      'f"{n:=5}"',
      "JoinedStr(values=[FormattedValue(format_spec=JoinedStr(values=['=5']) value=n)])",
    ],
    ["a ^ b & c", "BinOp(left=a op=BitXor right=BinOp(left=b op=BitAnd right=c))"],
    ["await g() ** 2", "BinOp(left=Await(value=Call(func=g)) op=Pow right=2)"],
    ["(n := a if c else b)", "NamedExpr(target=n value=IfExp(body=a orelse=b test=c))"],
    ["with (a as f,): pass", "With(body=[Pass] items=[withitem(context_expr=a optional_vars=f)])"],
    [
      "with (a, b) as c: pass",
      "With(body=[Pass] items=[withitem(context_expr=Tuple(elts=[a, b]) optional_vars=c)])",
    ],
    ["print >>f, x", "Tuple(elts=[BinOp(left=print op=RShift right=f), x])"],
    [
      "x: a.b[c] | None = 1",
      "AnnAssign(annotation=BinOp(left=Subscript(slice=c value=Attribute(attr=b value=a)) op=BitOr right=None) target=x value=1)",
    ],
    ["a or b or c and d", "BoolOp(op=Or values=[a, b, BoolOp(op=And values=[c, d])])"],
    ["a < b is not c not in d", "Compare(comparators=[b, c, d] left=a ops=[Lt, IsNot, NotIn])"],
    ["-a ** -b", "UnaryOp(op=USub operand=BinOp(left=a op=Pow right=UnaryOp(op=USub operand=b)))"],
    [
      "a[1:, ::2, *b]",
      "Subscript(slice=Tuple(elts=[Slice(lower=1), Slice(step=2), Starred(value=b)]) value=a)",
    ],
  ],
  "recent syntax": [
    [
      't"a{b!r:>{w}}"',
      "TemplateStr(values=['a', Interpolation(conversion=r format_spec=JoinedStr(values=['>', FormattedValue(value=w)]) value=b)])",
    ],
    [
      "try: a\nexcept A, B: b",
      "Try(body=[a] handlers=[ExceptHandler(body=[b] exception=Tuple(elts=[A, B]))])",
    ],
    [
      "try: a\nexcept* A as e: b",
      "TryStar(body=[a] handlers=[ExceptHandler(body=[b] exception=A name=e)])",
    ],
    [
      "type P[T: int, *U, **V = [int]] = T",
      "TypeAlias(name=P type_params=[TypeVar(bound=int name=T), TypeVarTuple(name=U), ParamSpec(default_value=List(elts=[int]) name=V)] value=T)",
    ],
    [
      'f"{d["k"]} {f"{x}"}"',
      "JoinedStr(values=[FormattedValue(value=Subscript(slice='k' value=d)), ' ', FormattedValue(value=JoinedStr(values=[FormattedValue(value=x)]))])",
    ],
    ['f"{x = }"', "JoinedStr(values=['x = ', FormattedValue(conversion=r value=x)])"],
    ['f"""{\nx # note\n}"""', "JoinedStr(values=[FormattedValue(value=x)])"],
    [
      "def f(a, /, b=1, *c: *T, d, **e): pass",
      "FunctionDef(args=arguments(args=[arg(arg=b)] defaults=[1] kw_defaults=[null] kwarg=arg(arg=e) kwonlyargs=[arg(arg=d)] posonlyargs=[arg(arg=a)] vararg=arg(annotation=Starred(value=T) arg=c)) body=[Pass] name=f)",
    ],
    [
      "match a:\n  case [1, *r] | {'k': r} as w if w: pass\n  case P(-1 + 2j, y=None): pass\n  case _: pass",
      "Match(cases=[match_case(body=[Pass] guard=w pattern=MatchAs(name=w pattern=MatchOr(patterns=[MatchSequence(patterns=[MatchValue(value=1), MatchStar(name=r)]), MatchMapping(keys=['k'] patterns=[MatchAs(name=r)])]))), match_case(body=[Pass] pattern=MatchClass(cls=P kwd_attrs=[y] kwd_patterns=[MatchSingleton(value=None)] patterns=[MatchValue(value=BinOp(left=UnaryOp(op=USub operand=1) op=Add right=2j))])), match_case(body=[Pass] pattern=MatchAs)] subject=a)",
    ],
    [
      "[x async for x in y if z]",
      "ListComp(elt=x generators=[comprehension(ifs=[z] is_async=true iter=y target=x)])",
    ],
  ],
  "soft keywords": [
    ["match = case = type = _", "Assign(targets=[match, case, type] value=_)"],
    ["match(x)", "Call(args=[x] func=match)"],
    ["match[x]: int", "AnnAssign(annotation=int target=Subscript(slice=x value=match))"],
    [
      "match -x:\n  case 1: case(1)",
      "Match(cases=[match_case(body=[Call(args=[1] func=case)] pattern=MatchValue(value=1))] subject=UnaryOp(op=USub operand=x))",
    ],
    ["print(exec, type (x))", "Call(args=[exec, Call(args=[x] func=type)] func=print)"],
  ],
  layout: [
    ["if a:\n\f  b\n\fc", "If(body=[b] test=a); c"],
    ["x = 1 + \\\n2", "Assign(targets=[x] value=BinOp(left=1 op=Add right=2))"],
    ["if a: b; c;", "If(body=[b, c] test=a)"],
    ["if a:\n  b\n # odd\n  c", "If(body=[b, c] test=a)"],
    ["x = 1if a else 2", "Assign(targets=[x] value=IfExp(body=1 orelse=2 test=a))"],
    [
      "from ... import (a as b, c,)",
      "ImportFrom(level=3 names=[alias(asname=b name=a), alias(name=c)])",
    ],
  ],
  "names and literals": [
    ["été = ﬁn.µ", "Assign(targets=[été] value=Attribute(attr=μ value=fin))"],
    ["0xFF, 0o17, 0b11, 1_000, 00", "Tuple(elts=[255, 15, 3, 1000, 0])"],
    ["1., .5, 1e16, 1e-5, 1e999, 2J", "Tuple(elts=[1.0, 0.5, 1e+16, 1e-05, inf, 2j])"],
    ["'a' \"b\" '''c'''", "'abc'"],
    ["'\\x41\\u00e9\\101\\d', r'\\n', Rb'\\x41'", "Tuple(elts=['AéA\\d', '\\n', b'\\x41'])"],
    ["'a' f'{{b}}{c}' 'd'", "JoinedStr(values=['a{b}', FormattedValue(value=c), 'd'])"],
  ],
};

describe.each(Object.entries(TREES))("%s", (_, cases) => {
  test.each(cases)("%j", (source, tree) => {
    const { module, fault } = parser.parse(source);
    expect(fault).toBeUndefined();
    expect(module.body.map(brief).join("; ")).toBe(tree);
  });
});

function describeNodes(source, describeNode) {
  const found: string[] = [];
  const visit = (node) => {
    found.push(describeNode(node));
    forEachChild(node, visit);
  };
  parser.parse(source).module.body.forEach(visit);
  return found.filter(Boolean).join(", ");
}

test("a node runs from its first token to its last, decorators and outer parentheses aside", () => {
  const source = "@d\nclass A:\n  x = (\n    f('''\n''',\n  ))\n  # note\n";
  expect(describeNodes(source, ({ type, line, endLine }) => `${type} ${line}-${endLine}`)).toBe(
    "ClassDef 2-6, Name 1-1, Assign 3-6, Name 3-3, Call 4-6, Name 4-4, Constant 4-5",
  );
});

test("only the outside of a target is stored or deleted", () => {
  const source = "a, [*b], c[d].e = f\ndel g, h[i]";
  expect(describeNodes(source, ({ id, ctx }) => id && `${id} ${ctx}`)).toBe(
    "a Store, b Store, c Load, d Load, f Load, g Del, h Load, i Load",
  );
});
