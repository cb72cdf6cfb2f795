"""Keeps the two sides of a failed equality, which an AssertionError does not tell."""

import ast
import builtins
import re

from .advice import advice_on_values
from .values import shown

_last = {}

LITERALS = (ast.Constant, ast.List, ast.Tuple, ast.Dict, ast.Set, ast.UnaryOp)
EQUALITY = re.compile(
    r"eq_|assert_?(is|(almost|list|dict|set|tuple|count)?_?equals?)", re.IGNORECASE
)


def parse_noting(code, file):
    """Parses tests so that `assert a == b` and `assertEqual(a, b)` note their sides."""
    builtins.__equal__ = _equal
    builtins.__sides__ = _sides
    builtins.__forget__ = forget
    return ast.fix_missing_locations(_Rewriter().visit(ast.parse(code, file)))


def forget():
    _last.clear()


def outcome(error, program):
    """The fields of a case that has ended with this exception, or with None."""
    described = program.describe(error)
    if not (isinstance(error, AssertionError) and _last) or described["lines"]:
        return {"status": "failed" if error else "passed", "error": described}
    advice = advice_on_values(_last["expected"], _last["got"])
    sides = {side: {"value": shown(value)} for side, value in _last.items()}
    return {"status": "failed", "error": described, "advice": advice, **sides}


def _sides(is_reversed, first, second):
    got, expected = (second, first) if is_reversed else (first, second)
    _last.update(got=got, expected=expected)
    return first, second


def _equal(first, second):
    if first == second:
        forget()
        return True
    return False


class _Rewriter(ast.NodeTransformer):
    def visit_Assert(self, node):
        match node.test:
            case ast.Compare(left, [ast.Eq()], [right]):
                node.test = _call("__equal__", _noted(left, right))
        return node

    def visit_Expr(self, node):
        match node.value:
            case ast.Call(ast.Attribute(attr=name) | ast.Name(name), [first, second, *rest]):
                is_spread = any(isinstance(it, ast.Starred) for it in (first, second))
                if EQUALITY.fullmatch(name) and not is_spread:
                    node.value.args = [_noted(first, second), *rest]
                    return [node, ast.copy_location(ast.Expr(_call("__forget__")), node)]
        return node


def _noted(first, second):
    is_reversed = _is_expectation(first) and not _is_expectation(second)
    return ast.Starred(_call("__sides__", ast.Constant(is_reversed), first, second), ast.Load())


def _is_expectation(node):
    is_named = isinstance(node, ast.Name) and node.id.lower().startswith(
        ("expect", "correct", "want")
    )
    return is_named or isinstance(node, LITERALS)


def _call(name, *args):
    return ast.Call(ast.Name(name, ast.Load()), list(args), [])
