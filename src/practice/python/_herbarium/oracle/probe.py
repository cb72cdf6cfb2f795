"""Watches the solution decide: which way each test goes, and how near each comparison comes."""

import ast
import itertools
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import cast

from .inputs.typed import Typed
from .meter import hook, provide

MOST_GAPS = 40
MOST_LISTED = 12

#: A place in the program, and what has happened there.
type Event = tuple[int, int]


@dataclass
class Trace:
    """What one run has done."""

    branches: set[Event] = field(default_factory=set[Event])
    #: The comparisons whose sides were equal, or at most one apart.
    boundaries: set[Event] = field(default_factory=set[Event])
    #: The least and the most remainders of a division, and which of a few items `in` has found.
    details: set[Event] = field(default_factory=set[Event])
    #: The two sides of comparisons, which tell how to change an input so that they meet.
    gaps: list[tuple[float, float]] = field(default_factory=list[tuple[float, float]])
    counts_backwards: bool = False


class Probe:
    def __init__(self) -> None:
        self.trace = Trace()
        self._left: dict[int, object] = {}

    def start(self) -> Trace:
        self.trace = Trace()
        names = ("branch", "left", "right", "container", "rival", "divisor", "range")
        provide(**{name: getattr(self, f"_on_{name}") for name in names})
        return self.trace

    def _on_branch[T](self, place: int, test: T) -> T:
        if isinstance(test, int | float | str | list | dict | set | tuple | None):
            self.trace.branches.add((place, bool(test)))  # pyright: ignore[reportUnknownArgumentType]
        return test  # pyright: ignore[reportUnknownVariableType]

    def _on_left[T](self, place: int, left: T) -> T:
        self._left[place] = left
        return left

    def _on_right[T](self, place: int, right: T) -> T:
        left = self._left.get(place)
        if isinstance(left, int | float) and isinstance(right, int | float):
            self._note_gap(place, left, right)
        elif isinstance(left, str) and isinstance(right, str) and str.__eq__(left, right):
            self.trace.boundaries.add((place, 0))
        return right

    def _on_container[T](self, place: int, container: T) -> T:
        left = self._left.get(place)
        if isinstance(left, Typed):
            left.note_search_in(container)
        if isinstance(container, str | tuple | list) and isinstance(left, str | int):
            items = [*cast("Iterable[object]", container)][:MOST_LISTED]
            self.trace.details.update((place, at) for at, it in enumerate(items) if _is(it, left))
            if isinstance(left, int) and len(self.trace.gaps) < MOST_GAPS:
                self.trace.gaps += [(left, it) for it in items if isinstance(it, int)]
        return container  # pyright: ignore[reportUnknownVariableType]

    def _on_rival[T](self, place: int, right: T) -> T:
        """`min` and `max` branch too."""
        left = self._left.get(place)
        if isinstance(left, int | float) and isinstance(right, int | float):
            self.trace.branches.add((place, left < right))
            self._note_gap(place, left, right)
        return right

    def _on_divisor[T](self, place: int, divisor: T) -> T:
        left = self._left.get(place)
        if isinstance(left, int) and isinstance(divisor, int) and divisor > 1:
            remainder = left % divisor
            if remainder in (0, 1, divisor - 1):
                self.trace.details.add((place, min(remainder, 2)))
            elif len(self.trace.gaps) < MOST_GAPS:
                self.trace.gaps.append((remainder, divisor))
        return divisor

    def _on_range[T](self, numbers: T) -> T:
        if isinstance(numbers, range) and (numbers.stop - numbers.start) * numbers.step < 0:
            self.trace.counts_backwards = True
        return numbers

    def _note_gap(self, place: int, left: float, right: float) -> None:
        if abs(left) < 1e15 and abs(right) < 1e15:
            if abs(left - right) <= 1:
                self.trace.boundaries.add((place, (left > right) - (left < right)))
            if len(self.trace.gaps) < MOST_GAPS:
                self.trace.gaps.append((left, right))


class Probing(ast.NodeTransformer):
    """Makes a program tell a `Probe` what it does."""

    def __init__(self) -> None:
        self._places = itertools.count()

    def generic_visit(self, node: ast.AST) -> ast.AST:
        super().generic_visit(node)
        match node:
            case ast.If() | ast.While() | ast.IfExp() | ast.Assert():
                node.test = self._branch(node.test)
            case ast.BoolOp(values=values):
                node.values = [*map(self._branch, values)]
            case ast.comprehension(ifs=tests):
                node.ifs = [*map(self._branch, tests)]
            case ast.GeneratorExp(elt=ast.Call(ast.Attribute(attr=name))) if name.startswith("is"):
                node.elt = self._branch(node.elt)
            case ast.ExceptHandler() | ast.match_case():
                node.body.insert(0, ast.Expr(self._branch(ast.Constant(True))))
            case ast.Compare(ops=[ast.Is() | ast.IsNot()]):
                pass
            case ast.Compare():
                sides = [node.left, *node.comparators]
                for rank, sign in enumerate(node.ops):
                    name = "container" if isinstance(sign, ast.In | ast.NotIn) else "right"
                    sides[rank : rank + 2] = self._pair(name, *sides[rank : rank + 2])
                node.left, *node.comparators = sides
                return self._branch(node)
            case ast.BinOp(op=ast.Mod() | ast.FloorDiv()):
                node.left, node.right = self._pair("divisor", node.left, node.right)
            case ast.Call(ast.Name(name), arguments) if not _is_spread(arguments):
                if name in ("min", "max", "divmod") and len(arguments) == 2:
                    node.args = self._pair("divisor" if name == "divmod" else "rival", *arguments)
                elif name == "abs" and len(arguments) == 1:
                    pair = self._pair("rival", arguments[0], ast.Constant(0))
                    node.args = [ast.Subscript(ast.Tuple(pair), ast.Constant(0))]
                elif name == "range":
                    return hook("range", node)
            case _:
                pass
        return node

    def _branch(self, test: ast.expr) -> ast.expr:
        match test:
            case ast.Call(ast.Name("__branch__")):
                return test
            case _:
                return hook("branch", next(self._places), test)

    def _pair(self, name: str, left: ast.expr, right: ast.expr) -> list[ast.expr]:
        place = next(self._places)
        return [hook("left", place, left), hook(name, place, right)]


def _is(item: object, sought: str | int) -> bool:
    """As `==`, which a typed string would take note of."""
    return repr(item) == repr(sought)


def _is_spread(arguments: list[ast.expr]) -> bool:
    return any(isinstance(it, ast.Starred) for it in arguments)
