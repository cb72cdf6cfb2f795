"""Follows the loops of a running program, to tell which one does not end."""

import ast
import copy
import types
from dataclasses import dataclass, field
from typing import TypedDict

from .brief import brief
from .expressions import is_data, readable_parts, tree_of, value_of
from .values import is_plain

#: A loop that has made fewer says nothing.
FEWEST_TURNS = 20
MOST_VARIABLES = 6


class Variable(TypedDict):
    name: str
    text: str
    hasChanged: bool


class Loop(TypedDict):
    first: int
    last: int
    turns: int
    condition: str
    variables: list[Variable]


@dataclass
class _Run:
    """One loop, from its first turn."""

    node: ast.While | ast.For
    frame: types.FrameType
    turns: int = 0
    #: By their text, the parts of its condition.
    parts: dict[str, ast.expr] = field(default_factory=dict[str, ast.expr])
    #: The first values of those that have not changed.
    unchanged: dict[str, object] = field(default_factory=dict[str, object])

    def turn(self) -> None:
        self.turns += 1
        if self.turns == 1 and isinstance(self.node, ast.While):
            self._start(self.node.test)
        for name, first in list(self.unchanged.items()):
            value = value_of(self.parts[name], self.frame)
            if value is not first and not (type(value) is type(first) and _are_equal(value, first)):
                del self.unchanged[name]

    def _start(self, condition: ast.expr) -> None:
        looked_into = {id(it.value) for it in ast.walk(condition) if isinstance(it, ast.Attribute)}
        has_call = any(isinstance(it, ast.Call) for it in ast.walk(condition))
        for part in readable_parts(condition):
            value = value_of(part, self.frame)
            if is_plain(value):
                first = copy.deepcopy(value)
            elif is_data(value) and not (has_call or id(part) in looked_into or _has_state(value)):
                first = value
            else:
                # Nothing tells whether such an object has changed within.
                continue
            self.parts[ast.unparse(part)], self.unchanged[ast.unparse(part)] = part, first

    def describe(self) -> Loop:
        test = self.node.test if isinstance(self.node, ast.While) else None
        variables = [
            Variable(
                name=name,
                text=brief(value_of(it, self.frame)),
                hasChanged=name not in self.unchanged,
            )
            for name, it in self.parts.items()
        ]
        condition = "variables" if variables else "none"
        return Loop(
            first=self.node.lineno,
            last=self.node.end_lineno or self.node.lineno,
            turns=self.turns,
            condition="alwaysTrue" if isinstance(test, ast.Constant) else condition,
            variables=variables[:MOST_VARIABLES],
        )


class Loops:
    """To be told of each line that runs, and of each call that ends."""

    def __init__(self, code: str) -> None:
        nodes = ast.walk(tree_of(code))
        self._by_line = {it.lineno: it for it in nodes if isinstance(it, ast.While | ast.For)}
        self._runs: list[_Run] = []

    def reach(self, frame: types.FrameType) -> None:
        line = frame.f_lineno
        while self._runs and self._runs[-1].frame is frame:
            node = self._runs[-1].node
            if node.lineno <= line <= (node.end_lineno or 0):
                break
            self._runs.pop()
        if node := self._by_line.get(line):
            if not (self._runs and self._runs[-1].node is node and self._runs[-1].frame is frame):
                self._runs.append(_Run(node, frame))
            self._runs[-1].turn()

    def leave(self, frame: types.FrameType) -> None:
        while self._runs and self._runs[-1].frame is frame:
            self._runs.pop()

    def busiest(self) -> Loop | None:
        """Of those that have not ended. A `while` comes first, since a `for` nearly always ends."""
        runs = [it for it in self._runs if it.turns >= FEWEST_TURNS]
        ranked = sorted(runs, key=lambda it: (isinstance(it.node, ast.While), it.turns))
        return ranked[-1].describe() if ranked else None


def _are_equal(value: object, first: object) -> bool:
    """`first` is a copy if it is plain. Any other has changed once it is another object."""
    return is_plain(first) and value == first


def _has_state(value: object) -> bool:
    """Whether a condition on it may change while it stays the same object."""
    methods = ("__len__", "__bool__", "__contains__", "__getitem__")
    return (
        any(hasattr(type(value), it) for it in methods) or type(value).__eq__ is not object.__eq__
    )
