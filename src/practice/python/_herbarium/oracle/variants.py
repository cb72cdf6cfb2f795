"""Programs as right as the solution, which show where its result is an accident of its writing."""

import ast
import operator
from collections.abc import Iterable, Sequence

from .meter import hook, provide

#: Far more than any order of operations changes, and far less than any input does.
NUDGE = 1e-12

#: By their names in `operator`.
OPERATORS: dict[type[ast.operator], str] = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.Div: "truediv",
    ast.Pow: "pow",
}
FLIPPED: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
}


class Rounding(ast.NodeTransformer):
    """Inexact arithmetic errs upward, or downward, as it would in another order."""

    def __init__(self, direction: int) -> None:
        self._direction = direction
        provide(nudged=_nudged)

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        if type(node.op) not in OPERATORS:
            return node
        name = ast.Constant(OPERATORS[type(node.op)])
        # Only the last operation errs, since two errors could cancel out.
        for side in (node.left, node.right):
            match side:
                case ast.Call(ast.Name("__nudged__")):
                    side.args[0] = ast.Constant(0)
                case _:
                    pass
        return hook("nudged", self._direction, name, node.left, node.right)


def _nudged(direction: int, name: str, left: object, right: object) -> object:
    result: object = getattr(operator, name)(left, right)
    is_inexact = any(isinstance(it, float) and not it.is_integer() for it in (left, right, result))
    return result * (1 + direction * NUDGE) if isinstance(result, float) and is_inexact else result


class OtherTies(ast.NodeTransformer):
    """Of several items that are equally good, takes the last where the solution takes the first."""

    def __init__(self) -> None:
        provide(backwards=_backwards, last_index=_last_index)

    def visit_If(self, node: ast.If) -> ast.AST:
        self.generic_visit(node)
        assignments = [it for it in node.body if isinstance(it, ast.Assign)]
        parts = [part for it in assignments for part in ast.walk(it)]
        kept = {it.id for it in parts if isinstance(it, ast.Name) and type(it.ctx) is ast.Store}
        taken = {ast.unparse(it.value) for it in assignments if isinstance(it.value, ast.Name)}
        for test in (it for it in ast.walk(node.test) if isinstance(it, ast.Compare)):
            sides = [test.left, *test.comparators]
            names = {it.id for side in sides for it in ast.walk(side) if isinstance(it, ast.Name)}
            is_choice = names & kept or taken & {*map(ast.unparse, sides)}
            if is_choice and not any(isinstance(it, ast.Constant) for it in sides):
                test.ops = [FLIPPED.get(type(it), type(it))() for it in test.ops]
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        match node:
            case ast.Call(ast.Name("min" | "max" | "sorted"), [items]) if node.keywords:
                node.args = [hook("backwards", items)]
            case ast.Call(ast.Attribute(items, "index"), [item]):
                return hook("last_index", items, item)
            case _:
                pass
        return node


def _backwards(items: Iterable[object]) -> list[object]:
    return [*items][::-1]


def _last_index(items: Sequence[object], item: object) -> int:
    if isinstance(items, str):
        return items.index(str(item))
    return len(items) - 1 - items[::-1].index(item)
