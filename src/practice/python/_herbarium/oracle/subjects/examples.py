"""Notes the calls that the solution's main block and the statement's examples make."""

import ast
import functools
import inspect
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from ...program import DEFINITIONS, attempt, execute
from ...transcript import Recorder, typing
from ..player import STEPS_TO_LOAD, Player
from ..snapshots import New, Value, is_writable, snapshot

MOST_CALLS = 200


@dataclass(frozen=True)
class Call:
    #: A function, `Class` for its constructor, or `Class.method`.
    name: str
    arguments: tuple[Value, ...]
    keywords: dict[str, Value]
    #: The id of the object that is made or called.
    owner: int | None


class Examples:
    def __init__(self, solution: Player, names: list[str]) -> None:
        self.calls: list[Call] = []
        #: The functions and methods that are given what cannot be written down, such as a file.
        self.opaque: set[str] = set()
        self._solution, self._names = solution, names
        self._made: dict[int, New] = {}
        # An id is reused once its object is gone.
        self._kept: list[object] = []
        self._active: list[str] = []

    def collect(self, usages: list[str], samples: list[list[str]]) -> None:
        namespace = self._solution.as_module()
        originals = dict(namespace)
        namespace["__name__"] = "__main__"
        for name in self._names:
            if isinstance(defined := namespace.get(name), type):
                self._watch_class(defined)
            elif callable(defined):
                namespace[name] = self._watched(name, defined, is_method=False)
        main = [it for it in self._solution.statements() if not isinstance(it, DEFINITIONS)]
        for typed in samples or [[]]:
            self._run(main, namespace, typed)
        for usage in usages:
            with suppress(SyntaxError):
                self._run(ast.parse(usage).body, namespace, [])
        namespace.update(originals)

    def _run(self, statements: list[ast.stmt], names: dict[str, object], typed: list[str]) -> None:
        Recorder(typing(typed)).install()
        self._solution.meter.start(STEPS_TO_LOAD // 10)
        for statement in statements:
            attempt(lambda statement=statement: execute(statement, names))

    def _watch_class(self, owner: type) -> None:
        for name, method in inspect.getmembers(owner, inspect.isfunction):
            if not isinstance(inspect.getattr_static(owner, name), staticmethod):
                called = owner.__name__ + ("" if name == "__init__" else f".{name}")
                setattr(owner, name, self._watched(called, method, is_method=True))

    def _watched(
        self, name: str, function: Callable[..., object], is_method: bool
    ) -> Callable[..., object]:
        @functools.wraps(function)
        def watched(*arguments: object, **keywords: object) -> object:
            # A recursion shows its base case, and a method the inner life of its object.
            is_inner = name in self._active or (is_method and self._active)
            if not is_inner and len(self.calls) < MOST_CALLS:
                self._note(name, arguments, keywords, is_method)
            self._active.append(name)
            try:
                return function(*arguments, **keywords)
            finally:
                self._active.pop()

        return watched

    def _note(
        self, name: str, given: tuple[object, ...], named: dict[str, object], is_method: bool
    ) -> None:
        arguments = tuple(snapshot(it, self._made) for it in given[is_method:])
        keywords = {key: snapshot(it, self._made) for key, it in named.items()}
        if not is_writable([*arguments, *keywords.values()]):
            self.opaque.add(name)
            return
        self.calls.append(Call(name, arguments, keywords, id(given[0]) if is_method else None))
        if is_method and "." not in name and not keywords:
            self._made[id(given[0])] = New(name, arguments)
            self._kept.append(given[0])
