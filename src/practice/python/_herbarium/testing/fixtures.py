"""Fixtures: how they are declared, found for a test, made and undone."""

import inspect
from collections.abc import Callable, Generator, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NoReturn, cast
from unittest.mock import DEFAULT

from .marks import Row, parametrize
from .subset import Partial, no_other_arguments, refuse_feature, signature_of

#: Widest first. Each file of tests is a session of its own.
SCOPES = ("session", "package", "module", "class", "function")
NAMED = (inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.KEYWORD_ONLY)

type Function = Callable[..., object]
type Finalizers = list[Callable[[], object]]


@dataclass(eq=False)
class Fixture:
    function: Function
    name: str
    scope: str = "function"
    is_automatic: bool = False
    rows: list[Row] | None = None
    #: Whether it takes `self`.
    is_method: bool = False

    def __call__(self, *args: object, **keywords: object) -> NoReturn:
        refuse_feature(f"{self.name}()")

    @property
    def needs(self) -> list[str]:
        return parameters_of(self.function, self.is_method)


@no_other_arguments
def fixture(
    fixture_function: Function | None = None,
    *,
    scope: str = "function",
    params: Iterable[object] | None = None,
    autouse: bool = False,
    ids: object = None,
    name: str | None = None,
) -> Fixture | Callable[[Function], Fixture]:
    # pytest reorders tests so as to share the values of a wider fixture.
    if scope not in (SCOPES if params is None else ["function"]):
        refuse_feature(f"fixture: scope={scope!r}")
    rows = None if params is None else parametrize("param", params, ids=ids).rows

    def declare(function: Function) -> Fixture:
        is_plain = inspect.isfunction(function) and not is_async(function)
        if not is_plain or hasattr(function, "pytestmark") or function.__name__ == "request":
            refuse_feature(f"fixture: {getattr(function, '__name__', '…')}")
        return Fixture(function, name or function.__name__, scope, autouse, rows)

    return declare(fixture_function) if fixture_function else declare


def is_async(function: object) -> bool:
    return inspect.iscoroutinefunction(function) or inspect.isasyncgenfunction(function)


def fixtures_among(names: Mapping[str, object], are_methods: bool = False) -> list[Fixture]:
    """Each module or class that has a fixture gets its own copy, with its own value."""
    values = (names[name] for name in sorted(names))
    return [replace(it, is_method=are_methods) for it in values if type(it) is Fixture]


def parameters_of(function: Function, takes_self: bool) -> list[str]:
    parameters = signature_of(function).parameters.values()
    names = [it.name for it in parameters if it.default is it.empty and it.kind in NAMED]
    # Each `mock.patch` that is given no value fills one of the first parameters itself.
    patches = getattr(function, "patchings", ())
    return names[takes_self + sum(it.new is DEFAULT and not it.attribute_name for it in patches) :]


def closure_of(
    wanted: Iterable[str], fixtures: Mapping[str, Fixture], given: Iterable[str]
) -> list[str]:
    """The names that a test needs, directly or not, in the order in which they are set up."""
    scopes: dict[str, str] = {}
    given = set(given)

    def visit(name: str, callers: list[Fixture]) -> None:
        found = None if name in given else fixtures.get(name)
        if not found and name not in given:
            refuse_feature(name)
        scopes[name] = found.scope if found else "function"
        is_narrower = callers and SCOPES.index(scopes[name]) > SCOPES.index(callers[-1].scope)
        if found in callers or is_narrower:
            refuse_feature(f"fixture: {name}")
        if found:
            for need in found.needs:
                if need != "request":
                    visit(need, [*callers, found])

    for name in wanted:
        visit(name, [])
    return sorted(scopes, key=lambda name: SCOPES.index(scopes[name]))


class FixtureRequest(Partial):
    def __init__(self, finalizers: Finalizers, **attributes: object) -> None:
        vars(self).update(attributes, addfinalizer=finalizers.append)


def make(function: Function, arguments: Mapping[str, object], finalizers: Finalizers) -> object:
    if not inspect.isgeneratorfunction(function):
        return function(**arguments)
    steps = cast("Generator[object]", function(**arguments))
    end = object()

    def finish() -> None:
        if next(steps, end) is not end:
            refuse_feature(f"fixture: {function.__name__}")

    if (value := next(steps, end)) is end:
        refuse_feature(f"fixture: {function.__name__}")
    finalizers.append(finish)
    return value
