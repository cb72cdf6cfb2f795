"""Runs one program many times, each as if it were the first."""

import ast
import copy
import random
import re
import sys
import types
from collections.abc import Callable, Generator
from contextlib import contextmanager, suppress
from functools import cached_property
from typing import override

from ..program import Program, attempt, unless_exit
from ..sessions import is_pause
from ..values import is_plain
from .meter import Meter, metered

#: Loading may run a main block that is meant to take a while.
STEPS_TO_LOAD = 1_000_000
CHANGES_FILES = re.compile(r"""["'][wax][b+t]*["']|\.write|\bshutil\b|\bos\.|\bsqlite3\b""")

type Globals = dict[str, object]


class Player(Program):
    """A program whose steps are counted, after `transformer` has rewritten it."""

    def __init__(self, program: Program, transformer: ast.NodeTransformer | None = None) -> None:
        super().__init__(program.code, program.setup)
        tree = ast.parse(self.code, str(self.file))
        if tree.body and is_pause(tree.body[-1]):
            tree.body.pop()
        self._tree = metered(transformer.visit(tree) if transformer else tree)
        self.meter = Meter()
        self.changes_files = bool(CHANGES_FILES.search(self.code))
        self.most_steps = STEPS_TO_LOAD
        #: How deep calls may go. Through a cache, about 300 kill the interpreter.
        self.deepest = 200

    @override
    def statements(self) -> list[ast.stmt]:
        return self._tree.body

    @cached_property
    def loaded(self) -> tuple[Globals, BaseException | None]:
        """As `load`, once for all."""
        self.meter.start(STEPS_TO_LOAD)
        return self.load()

    def as_script(self) -> Callable[[], object]:
        """Makes ready to run it from its start. What this gives then runs it."""
        module = sys.modules["__main__"] = types.ModuleType("__main__")
        self._refresh(vars(module), self._before_script)
        return lambda: exec(self._script, vars(module))

    def as_module(self) -> Globals:
        """Its globals as they were once loaded, with new definitions, lest these keep any state."""
        namespace, _ = self.loaded
        self._refresh(namespace, self._after_load)
        self.meter.start(STEPS_TO_LOAD)
        for definition in self._definitions:
            attempt(lambda definition=definition: exec(definition, namespace))
        return namespace

    @contextmanager
    def running(self, seed: int) -> Generator[None]:
        random.seed(seed)
        self.meter.start(self.most_steps)
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(_depth() + self.deepest)
        try:
            yield
        finally:
            sys.setrecursionlimit(limit)

    def run(self, action: Callable[[], object]) -> BaseException | None:
        return unless_exit(attempt(action))

    def _refresh(self, namespace: Globals, kept: Globals) -> None:
        if self.changes_files:
            self.install()
        namespace.clear()
        namespace.update(kept)
        for name in self._names & kept.keys():
            if isinstance(kept[name], list | dict | set) and is_plain(kept[name]):
                namespace[name] = copy.deepcopy(kept[name])

    @cached_property
    def _names(self) -> set[str]:
        return {it.id for it in ast.walk(self._tree) if isinstance(it, ast.Name)}

    @cached_property
    def _before_script(self) -> Globals:
        script = sys.modules["__main__"]
        namespace = dict(self.start("__main__"))
        sys.modules["__main__"] = script
        return namespace

    @cached_property
    def _after_load(self) -> Globals:
        return dict(self.loaded[0])

    @cached_property
    def _script(self) -> types.CodeType:
        return compile(self._tree, str(self.file), "exec")

    @cached_property
    def _definitions(self) -> list[types.CodeType]:
        """Only those that nothing at the top of the program replaces or adds to."""
        others = [it for it in self._tree.body if isinstance(it, ast.Assign)]
        changed = {getattr(it, "id", "") for node in others for it in ast.walk(node.targets[0])}
        return [
            compile(ast.Module([it], []), str(self.file), "exec")
            for it in self._tree.body
            if isinstance(it, ast.FunctionDef | ast.ClassDef) and it.name not in changed
        ]


def _depth() -> int:
    depth = 0
    with suppress(ValueError):
        while sys._getframe(depth):  # pyright: ignore[reportPrivateUsage]
            depth += 4
    return depth
