"""Records what each line of a program does, for the page to show forwards and back."""

import ast
import inspect
import json
import types
from collections.abc import Mapping
from typing import TypedDict

from .expressions import tree_of
from .heap import Compound, Heap, Value

MOST_STEPS = 1000
#: In values described. A thousand steps over a large table would take seconds.
MOST_WORK = 250_000
#: In characters of JSON.
MOST_SIZE = 2_000_000
MOST_CALLS = 12


class Call(TypedDict):
    id: int
    name: str
    variables: list[tuple[str, Value]]


class Printed(TypedDict):
    text: str
    isTyped: bool


class Moment(TypedDict):
    event: str
    line: int
    value: Value | None
    stack: list[int]
    hiddenCalls: int
    calls: list[Call]
    compounds: dict[int, Compound]
    output: list[Printed]


class Steps:
    """Each of its `moments` holds only what differs from the one before."""

    def __init__(self, file: str, code: str) -> None:
        self.moments: list[Moment] = []
        self._file = file
        nodes = ast.walk(tree_of(code))
        # A prelude, an import or a test may add any number of other globals.
        self._mentioned = {it.id for it in nodes if isinstance(it, ast.Name)}
        self._heap = Heap()
        self._ids: dict[types.FrameType, int] = {}
        self._told: dict[int, Call] = {}
        self._output: list[Printed] = []
        self._size = 0

    def hear(self, text: str, is_typed: bool) -> None:
        self._output.append(Printed(text=text, isTyped=is_typed))

    def add(self, event: str, frame: types.FrameType, value: object = None) -> None:
        """`value` is what is returned, or the name of the exception."""
        frames = self._functions_above(frame)
        calls = [self._program(frame), *map(self._call, frames[-MOST_CALLS:])]
        given = self._heap.refer(value) if event == "return" else value
        moment = Moment(
            event=event,
            line=frame.f_lineno,
            value=given if isinstance(given, str | int) else None,
            stack=[it["id"] for it in calls],
            hiddenCalls=max(0, len(frames) - MOST_CALLS),
            calls=[it for it in calls if self._told.get(it["id"]) != it],
            compounds=self._heap.changes(),
            output=self._output,
        )
        self._told |= {it["id"]: it for it in moment["calls"]}
        self._output = []
        self._size += len(json.dumps(moment))
        self.moments.append(moment)

    def finish(self) -> list[Moment]:
        """What is printed after the last line of the program joins that line."""
        if self.moments:
            self.moments[-1]["output"] += self._output
        return self.moments

    def limit_reached(self) -> str | None:
        if len(self.moments) >= MOST_STEPS:
            return "steps"
        if self._heap.work > MOST_WORK:
            return "work"
        return "size" if self._size > MOST_SIZE else None

    def _functions_above(self, frame: types.FrameType | None) -> list[types.FrameType]:
        found: list[types.FrameType] = []
        while frame:
            if frame.f_code.co_filename == self._file and is_function(frame):
                found.append(frame)
            frame = frame.f_back
        return found[::-1]

    def _program(self, frame: types.FrameType) -> Call:
        # Within a comprehension, the program has local variables too.
        names = frame.f_globals if is_function(frame) else {**frame.f_globals, **frame.f_locals}
        own = {name: it for name, it in names.items() if name in self._mentioned}
        return Call(id=0, name="", variables=self._variables(own))

    def _call(self, frame: types.FrameType) -> Call:
        number = self._ids.setdefault(frame, len(self._ids) + 1)
        name = frame.f_code.co_qualname.rpartition("<locals>.")[2]
        return Call(id=number, name=name, variables=self._variables(frame.f_locals))

    def _variables(self, names: Mapping[str, object]) -> list[tuple[str, Value]]:
        shown = [(name, it) for name, it in names.items() if _is_variable(name, it)]
        return [(name, self._heap.refer(it)) for name, it in shown]


def is_function(frame: types.FrameType) -> bool:
    """The frame of a module or of the body of a class is none."""
    return bool(frame.f_code.co_flags & inspect.CO_OPTIMIZED)


def _is_variable(name: str, value: object) -> bool:
    is_routine = inspect.isroutine(value) or isinstance(value, type)
    is_definition = is_routine and getattr(value, "__name__", "") == name
    is_own = name.isidentifier() and not name.startswith("__")
    return is_own and not is_definition and not isinstance(value, types.ModuleType)
