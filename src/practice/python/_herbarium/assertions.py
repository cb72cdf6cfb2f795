"""Rewrites the assertions of a test so that they note the values that they compare."""

import ast
import re
from typing import NamedTuple

LITERALS = (ast.Constant, ast.List, ast.Tuple, ast.Dict, ast.Set, ast.UnaryOp, ast.JoinedStr)
EQUALITY = re.compile(r"eq_|assert_?(is|(almost|list|dict|set|tuple|count)?_?equals?)", re.I)
#: What such a call is given says more than the False that it returns.
PREDICATES = {"isinstance", "isclose", "search", "match", "fullmatch"}
METHODS = {"startswith", "endswith"}


class Assertion(NamedTuple):
    lines: range
    #: The operand that the answer has made.
    subject: int
    #: What it should be, in Python: `…` is the subject, and `$1` another operand.
    wanted: str


class Rewriter(ast.NodeTransformer):
    """Wraps each operand in `__noted__(key, rank, operand)`, which changes nothing else."""

    def __init__(self, assertions: list[Assertion]) -> None:
        #: A key is a rank in this list.
        self._assertions = assertions
        self._lines = range(0)

    def visit_Assert(self, node: ast.Assert) -> list[ast.stmt]:
        first = self._start(node)
        node.test = self._condition(node.test)
        return self._then_forget(node, first)

    def visit_Expr(self, node: ast.Expr) -> list[ast.stmt]:
        first = self._start(node)
        match node.value:
            case ast.Call(ast.Attribute(attr=name) | ast.Name(name), args) if _are_plain(args):
                if EQUALITY.fullmatch(name) and len(args) > 1:
                    args[:2] = self._equality(args[:2])
                elif name == "assertTrue" and len(args) == 1 and not node.value.keywords:
                    args[0] = self._condition(args[0])
            case _:
                pass
        return self._then_forget(node, first)

    def _start(self, node: ast.stmt) -> int:
        self._lines = range(node.lineno, (node.end_lineno or node.lineno) + 1)
        return len(self._assertions)

    def _then_forget(self, node: ast.stmt, first: int) -> list[ast.stmt]:
        """A test may rely on an object being freed."""
        keys = [ast.Constant(key) for key in range(first, len(self._assertions))]
        forget = ast.copy_location(ast.Expr(_call("__forget__", *keys)), node)
        return [node, forget] if keys else [node]

    def _condition(self, test: ast.expr) -> ast.expr:
        match test:
            case ast.Constant():
                pass
            case ast.BoolOp(ast.And(), values):
                test.values = [self._condition(it) for it in values]
            case ast.UnaryOp(ast.Not(), operand):
                [test.operand] = self._noted([operand], 0, "False")
            case ast.Compare(left, [ast.Eq() | ast.Is()], [right]):
                test.left, *test.comparators = self._equality([left, right])
            case ast.Compare(left, operators, others):
                subject, holes = _holes([left, *others], isinstance(operators[0], ast.In))
                wanted = ast.unparse(ast.Compare(holes[0], operators, holes[1:]))
                test.left, *test.comparators = self._noted([left, *others], subject, wanted)
            case ast.Call(ast.Attribute(text, name) as method, [given], []) if name in METHODS:
                if _are_plain([given]):
                    method.value, *test.args = self._noted([text, given], 0, f"….{name}($1)")
            case ast.Call(ast.Attribute(attr=name) | ast.Name(name), [_, _] as args) if (
                name in PREDICATES and _are_plain(args)
            ):
                subject, holes = _holes(args, name not in ("isinstance", "isclose"))
                wanted = ast.unparse(ast.Call(test.func, holes, test.keywords))
                test.args = self._noted(args, subject, wanted)
            case _:
                return self._noted([test], 0, "True")[0]
        return test

    def _equality(self, sides: list[ast.expr]) -> list[ast.expr]:
        subject = int(_is_expectation(sides[0]) and not _is_expectation(sides[1]))
        return self._noted(sides, subject, f"${1 - subject}")

    def _noted(self, operands: list[ast.expr], subject: int, wanted: str) -> list[ast.expr]:
        key = ast.Constant(len(self._assertions))
        self._assertions.append(Assertion(self._lines, subject, wanted))
        return [
            ast.copy_location(_call("__noted__", key, ast.Constant(rank), it), it)
            for rank, it in enumerate(operands)
        ]


def _holes(operands: list[ast.expr], prefers_last: bool) -> tuple[int, list[ast.expr]]:
    """The rank of the subject, and what stands for each operand."""
    ranks = range(len(operands))
    subject = min(ranks[:: -1 if prefers_last else 1], key=lambda it: _is_expectation(operands[it]))
    return subject, [ast.Name("…" if rank == subject else f"${rank}") for rank in ranks]


def _is_expectation(node: ast.expr) -> bool:
    if isinstance(node, ast.Name):
        return node.id.lower().startswith(("expect", "correct", "want"))
    return isinstance(node, LITERALS)


def _are_plain(args: list[ast.expr]) -> bool:
    return not any(isinstance(it, ast.Starred) for it in args)


def _call(name: str, *args: ast.expr) -> ast.Call:
    return ast.Call(ast.Name(name), list(args))
