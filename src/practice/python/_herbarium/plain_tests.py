"""Makes unittest cases of the functions and classes that pytest would collect."""

import contextlib
import inspect
import itertools
import types
import unittest
from dataclasses import dataclass, field, replace
from unittest.mock import DEFAULT

import pytest

from .errors import Unsupported
from .fixtures import BUILT_IN
from .values import shown

VARIADIC = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)


@dataclass
class _Scope:
    """What a module, or a class within it, gives its tests."""

    names: dict
    fixtures: dict
    marks: list
    owner: type | None = None
    #: The values of the fixtures that outlive a test, and the set-ups that are done.
    shared: dict = field(default_factory=dict)


def plain_tests(names, visible):
    """The tests among the globals `names`, with the fixtures among `visible`."""
    module = _Scope(
        names, BUILT_IN | _fixtures(visible), pytest.marks_of(types.SimpleNamespace(**names))
    )
    for name, value in list(names.items()):
        if name.startswith("test") and inspect.isfunction(value) and not hasattr(value, "fixture"):
            yield from _variants(value, module)
        elif (
            name.startswith("Test")
            and isinstance(value, type)
            and not issubclass(value, unittest.TestCase)
        ):
            members = {
                key: it for base in reversed(value.__mro__) for key, it in vars(base).items()
            }
            fixtures, marks = (
                module.fixtures | _fixtures(members),
                module.marks + pytest.marks_of(value),
            )
            scope = replace(module, fixtures=fixtures, marks=marks, owner=value)
            for method in (key for key in members if key.startswith("test")):
                if callable(getattr(value, method)):
                    yield from _variants(getattr(value, method), scope)


def _fixtures(names):
    return {
        it.fixture.name: it
        for it in names.values()
        if inspect.isfunction(it) and hasattr(it, "fixture")
    }


def _variants(function, scope):
    marks = pytest.marks_of(function) + scope.marks
    tables = [_rows(*mark.args, **mark.keywords) for mark in marks if mark.name == "parametrize"]
    tables += [
        _rows(f"{name}.param", scope.fixtures[name].fixture.params)
        for name in _fixtures_used(function, scope.fixtures)
        if scope.fixtures[name].fixture.params
    ]
    for rows in itertools.product(*tables):
        values = {name: value for row, _ in rows for name, value in row.items()}
        own_marks = [mark for _, row_marks in rows for mark in row_marks]
        yield _PlainTest(function, values, replace(scope, marks=marks + own_marks))


def _fixtures_used(function, fixtures):
    """Those that the tests have defined, directly or through one another."""
    used = {}
    for name in _parameters(function):
        if hasattr(fixtures.get(name), "fixture") and fixtures[name] is not function:
            used |= {name: True} | _fixtures_used(fixtures[name], fixtures)
    return used


def _rows(argnames, argvalues, ids=None, indirect=False):
    if indirect:
        raise Unsupported("pytest: indirect")
    names = argnames.replace(",", " ").split() if isinstance(argnames, str) else argnames
    is_bare = isinstance(argnames, str) and len(names) == 1
    for row in argvalues:
        if not isinstance(row, pytest.param):
            row = pytest.param(row) if is_bare else pytest.param(*row)
        yield dict(zip(names, row.values)), row.marks


def _parameters(function):
    parameters = inspect.signature(function).parameters.values()
    names = [it.name for it in parameters if it.default is it.empty and it.kind not in VARIADIC]
    # Each `mock.patch` that is given no value fills one of the first parameters itself.
    return names[sum(it.new is DEFAULT for it in getattr(function, "patchings", ())) :]


class _PlainTest(unittest.TestCase):
    def __init__(self, function, values, scope):
        super().__init__()
        self.function, self._values, self._scope = function, values, scope
        written = ", ".join(f"{name}={shown(value)}" for name, value in values.items())
        # LearnPack describes each test with this mark.
        title = next((mark.args[0] for mark in scope.marks if mark.name == "it"), function.__name__)
        self.name_shown = title + (f"({written})" if values else "")

    def runTest(self):
        scope, function = self._scope, self.function
        if any(mark.skips() for mark in scope.marks):
            self.skipTest("marked")
        self._once(scope.names.get("setup_module"), inspect.getmodule(function))
        if scope.owner:
            self._once(getattr(scope.owner, "setup_class", None), scope.owner)
            instance = self._values["self"] = scope.owner()
            function = getattr(instance, function.__name__)
            self._around(
                function, *(getattr(instance, f"{it}_method", None) for it in ("setup", "teardown"))
            )
        else:
            self._around(function, *map(scope.names.get, ("setup_function", "teardown_function")))
        automatic = [
            name
            for name, it in scope.fixtures.items()
            if hasattr(it, "fixture") and it.fixture.is_automatic
        ]
        for name in automatic + [
            it for mark in scope.marks if mark.name == "usefixtures" for it in mark.args
        ]:
            self._value_of(name)
        function(**{name: self._value_of(name) for name in _parameters(function)})

    def _once(self, setup, subject):
        if setup and setup not in self._scope.shared:
            self._scope.shared[setup] = _call_on(setup, subject)

    def _around(self, test, setup, teardown):
        if setup:
            _call_on(setup, test)
        if teardown:
            self.addCleanup(_call_on, teardown, test)

    def _value_of(self, name):
        if name not in self._values:
            if name not in self._scope.fixtures:
                raise Unsupported(f"pytest: {name}")
            self._values[name] = self._make(name, self._scope.fixtures[name])
        return self._values[name]

    def _make(self, name, fixture):
        is_shared = (
            hasattr(fixture, "fixture") and fixture.fixture.is_shared and not fixture.fixture.params
        )
        if is_shared and fixture in self._scope.shared:
            return self._scope.shared[fixture]
        # What is shared is never torn down, since the interpreter is thrown away.
        stack = contextlib.ExitStack() if is_shared else self.enterContext(contextlib.ExitStack())
        request = types.SimpleNamespace(
            param=self._values.get(f"{name}.param"), addfinalizer=stack.callback
        )
        given = {
            it: request if it == "request" else self._value_of(it) for it in _parameters(fixture)
        }
        if inspect.isgeneratorfunction(fixture):
            value = stack.enter_context(contextlib.contextmanager(fixture)(**given))
        else:
            value = fixture(**given)
        if is_shared:
            self._scope.shared |= {fixture: value, stack: None}
        return value


def _call_on(function, subject):
    """A set-up may take what it is for, or nothing."""
    return function(subject) if _parameters(function) else function()
