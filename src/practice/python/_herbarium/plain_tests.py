"""Makes unittest cases of the functions and classes that pytest would collect."""

import contextlib
import inspect
import itertools
import unittest
from dataclasses import dataclass, field, replace

import pytest

from .errors import Unsupported
from .fixtures import Values, fixtures_among, fixtures_used, parameters_of
from .values import shown


@dataclass
class _Scope:
    """What a module, or a class within it, gives its tests."""

    names: dict
    fixtures: dict
    marks: list
    owner: type | None = None
    done_setups: set = field(default_factory=set)


def plain_tests(names, fixtures):
    """The tests among the globals `names`."""
    module = _Scope(names, fixtures, pytest.marks_in(names.get("pytestmark")))
    for name, value in list(names.items()):
        if name.startswith("test") and inspect.isfunction(value):
            yield from _variants(value, module)
        elif name.startswith("Test") and isinstance(value, type):
            yield from _methods(value, module)


def _methods(owner, module):
    if issubclass(owner, unittest.TestCase):
        return
    members = {name: it for base in reversed(owner.__mro__) for name, it in vars(base).items()}
    fixtures = module.fixtures | fixtures_among(members.values())
    marks = module.marks + pytest.marks_of(owner)
    scope = replace(module, fixtures=fixtures, marks=marks, owner=owner)
    for name in members:
        if name.startswith("test") and callable(getattr(owner, name)):
            yield from _variants(getattr(owner, name), scope)


def _variants(function, scope):
    marks = pytest.marks_of(function) + scope.marks
    tables = [_rows(*mark.args, **mark.keywords) for mark in marks if mark.name == "parametrize"]
    used = fixtures_used(function, scope.fixtures).values()
    tables += [_rows(f"{it.name}.param", it.params) for it in used if it.params]
    for rows in itertools.product(*tables):
        given = {name: value for row, _ in rows for name, value in row.items()}
        own_marks = [mark for _, row_marks in rows for mark in row_marks]
        yield _PlainTest(function, given, replace(scope, marks=marks + own_marks))


def _rows(argnames, argvalues, ids=None, indirect=False):
    if indirect:
        raise Unsupported("pytest: indirect")
    names = argnames.replace(",", " ").split() if isinstance(argnames, str) else argnames
    is_bare = isinstance(argnames, str) and len(names) == 1
    for row in argvalues:
        if not isinstance(row, pytest.param):
            row = pytest.param(row) if is_bare else pytest.param(*row)
        yield dict(zip(names, row.values)), row.marks


class _PlainTest(unittest.TestCase):
    def __init__(self, function, given, scope):
        super().__init__()
        self.function, self._given, self._scope = function, given, scope
        written = ", ".join(f"{name}={shown(value)}" for name, value in given.items())
        # LearnPack describes each test with this mark.
        [title, *_] = self._arguments_of("it") or [function.__name__]
        self.name_shown = title + (f"({written})" if given else "")

    def runTest(self):
        if any(mark.skips() for mark in self._scope.marks):
            self.skipTest("marked")
        fixtures = self._scope.fixtures
        values = Values(self._given, fixtures, self.enterContext(contextlib.ExitStack()))
        function = self._set_up(values)
        automatic = [name for name, it in fixtures.items() if it.is_automatic]
        for name in automatic + self._arguments_of("usefixtures"):
            values[name]
        values.call(function)

    def _arguments_of(self, name):
        return [it for mark in self._scope.marks if mark.name == name for it in mark.args]

    def _set_up(self, values):
        """Gives the function to call, which is bound to a new instance if it is a method."""
        names, owner, function = self._scope.names, self._scope.owner, self.function
        self._once(names.get("setup_module"), inspect.getmodule(function))
        setup, teardown = names.get("setup_function"), names.get("teardown_function")
        if owner:
            self._once(getattr(owner, "setup_class", None), owner)
            instance = values["self"] = owner()
            function = getattr(instance, function.__name__)
            setup = getattr(instance, "setup_method", None)
            teardown = getattr(instance, "teardown_method", None)
        _call_on(setup, function)
        self.addCleanup(_call_on, teardown, function)
        return function

    def _once(self, setup, subject):
        if setup not in self._scope.done_setups:
            _call_on(setup, subject)
            self._scope.done_setups.add(setup)


def _call_on(function, subject):
    """A set-up may take what it is for, or nothing."""
    if function:
        function(*[subject][: len(parameters_of(function))])
