"""Gives a test the values that its parameters name, as pytest does."""

import contextlib
import inspect
import types
from unittest.mock import DEFAULT

import pytest

from .errors import Unsupported

VARIADIC = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)


def fixtures_among(values):
    return {it.name: it for it in values if isinstance(it, pytest.Fixture)}


def parameters_of(function):
    parameters = inspect.signature(function).parameters.values()
    names = [it.name for it in parameters if it.default is it.empty and it.kind not in VARIADIC]
    # Each `mock.patch` that is given no value fills one of the first parameters itself.
    return names[sum(it.new is DEFAULT for it in getattr(function, "patchings", ())) :]


def fixtures_used(function, fixtures):
    """Directly, or through one another."""
    used = {name: fixtures[name] for name in parameters_of(function) if name in fixtures}
    others = {name: it for name, it in fixtures.items() if name not in used}
    for fixture in list(used.values()):
        used |= fixtures_used(fixture.function, others)
    return used


class Values(dict):
    """Those of one test, by name. Each is made when it is first read, and undone with `stack`."""

    def __init__(self, given, fixtures, stack):
        super().__init__(given)
        self._fixtures, self._stack = fixtures, stack

    def call(self, function):
        return function(**{name: self[name] for name in parameters_of(function)})

    def __missing__(self, name):
        if name not in self._fixtures:
            raise Unsupported(f"pytest: {name}")
        fixture = self._fixtures[name]
        if fixture.is_shared and fixture.kept is None:
            # The stack is kept, and never closed, so that the fixture is not undone.
            stack = contextlib.ExitStack()
            fixture.kept = self._make(fixture, stack), stack
        self[name] = fixture.kept[0] if fixture.is_shared else self._make(fixture, self._stack)
        return self[name]

    def _make(self, fixture, stack):
        param = self.get(f"{fixture.name}.param")
        request = types.SimpleNamespace(param=param, addfinalizer=stack.callback)
        names = parameters_of(fixture.function)
        given = {name: request if name == "request" else self[name] for name in names}
        if inspect.isgeneratorfunction(fixture.function):
            return stack.enter_context(contextlib.contextmanager(fixture.function)(**given))
        return fixture.function(**given)
