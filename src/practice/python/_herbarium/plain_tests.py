"""Makes unittest cases of the functions and classes that pytest would collect."""

import contextlib
import inspect
import itertools
import unittest
from unittest.mock import DEFAULT

import pytest

from .errors import Unsupported
from .fixtures import FIXTURES
from .values import shown

VARIADIC = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)


def plain_tests(module, scope):
    """`scope` holds the fixtures that the tests have defined."""
    functions = {name: it for name, it in scope.items() if inspect.isfunction(it)}
    fixtures = FIXTURES | {name: it for name, it in functions.items() if hasattr(it, "is_autouse")}
    for name, value in list(vars(module).items()):
        if name.startswith("test") and inspect.isfunction(value) and name not in fixtures:
            yield from _variants(value, None, pytest.marks_of(module), fixtures)
        elif name.startswith("Test") and isinstance(value, type):
            if not issubclass(value, unittest.TestCase):
                marks = pytest.marks_of(module) + pytest.marks_of(value)
                for method in (it for it in dir(value) if it.startswith("test")):
                    yield from _variants(getattr(value, method), value, marks, fixtures)


def _variants(function, owner, inherited, fixtures):
    marks = pytest.marks_of(function) + inherited
    tables = [_rows(*mark.args[:2]) for mark in marks if mark.name == "parametrize"]
    for rows in itertools.product(*tables):
        values = {name: value for row, _ in rows for name, value in row.items()}
        own_marks = [mark for _, row_marks in rows for mark in row_marks]
        yield _PlainTest(function, owner, values, marks + own_marks, fixtures)


def _rows(names, table):
    names = names.replace(",", " ").split() if isinstance(names, str) else names
    for row in table:
        if not isinstance(row, pytest.param):
            row = pytest.param(*(row if len(names) > 1 else [row]))
        yield dict(zip(names, row.values)), row.marks


class _PlainTest(unittest.TestCase):
    def __init__(self, function, owner, values, marks, fixtures):
        super().__init__()
        self.function = function
        written = ", ".join(f"{name}={shown(value)}" for name, value in values.items())
        self.name_shown = function.__name__ + (f"({written})" if values else "")
        self._owner, self._values, self._marks, self._fixtures = owner, values, marks, fixtures

    def runTest(self):
        if any(mark.skips() for mark in self._marks):
            self.skipTest("marked")
        function = self.function
        if self._owner:
            instance = self._owner()
            function = getattr(instance, function.__name__)
            if hasattr(instance, "setup_method"):
                self._call(instance.setup_method, method=function)
        for name, fixture in self._fixtures.items():
            if getattr(fixture, "is_autouse", False):
                self._value_of(name)
        self._call(function)

    def _call(self, function, **known):
        parameters = inspect.signature(function).parameters.values()
        names = [it.name for it in parameters if it.default is it.empty and it.kind not in VARIADIC]
        # Each `mock.patch` that is given no value fills one of the first parameters itself.
        patched = sum(it.new is DEFAULT for it in getattr(function, "patchings", ()))
        return function(**{name: known.get(name) or self._value_of(name) for name in names[patched:]})

    def _value_of(self, name):
        if name not in self._values:
            if name not in self._fixtures:
                raise Unsupported(f"pytest: {name}")
            fixture = self._fixtures[name]
            if inspect.isgeneratorfunction(fixture):
                value = self.enterContext(self._call(contextlib.contextmanager(fixture)))
            else:
                value = self._call(fixture)
            self._values[name] = value
        return self._values[name]
