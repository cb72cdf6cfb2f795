"""Makes fixtures of `setup_module`, `setUpClass` and their like."""

import unittest
from collections.abc import Generator
from types import ModuleType

from .fixtures import Fixture, FixtureRequest, Function
from .subset import refuse_feature


def module_setups(module: ModuleType) -> list[Fixture]:
    def for_module() -> Generator[None]:
        _call(module, module, "setUpModule", "setup_module")
        yield
        _call(module, module, "tearDownModule", "teardown_module")

    def for_function(request: FixtureRequest) -> Generator[None]:
        # pytest leaves these out for a method.
        holder = None if request.cls else module
        _call(holder, request.function, "setup_function")
        yield
        _call(holder, request.function, "teardown_function")

    return [_automatic(for_module, "module", module), _automatic(for_function, "function", module)]


def class_setups(owner: type) -> list[Fixture]:
    def for_test_case() -> Generator[None]:
        assert issubclass(owner, unittest.TestCase)
        try:
            owner.setUpClass()
            yield
            owner.tearDownClass()
        finally:
            owner.doClassCleanups()
        for _, error, _ in getattr(owner, "tearDown_exceptions", ()):
            raise error

    def for_class() -> Generator[None]:
        _call(owner, owner, "setup_class")
        yield
        _call(owner, owner, "teardown_class")

    def for_method(request: FixtureRequest) -> Generator[None]:
        if request.cls is not owner:
            if hasattr(owner, "setup_method") or hasattr(owner, "teardown_method"):
                refuse_feature("setup_method")
            yield
            return
        _call(request.instance, request.function, "setup_method")
        yield
        _call(request.instance, request.function, "teardown_method")

    fixtures = [_automatic(for_class, "class", owner), _automatic(for_method, "function", owner)]
    if not issubclass(owner, unittest.TestCase):
        return fixtures
    return [_automatic(for_test_case, "class", owner), *fixtures]


def _automatic(function: Function, scope: str, holder: object) -> Fixture:
    return Fixture(function, f"{function.__name__} {id(holder)}", scope, is_automatic=True)


def _call(holder: object, subject: object, *names: str) -> None:
    """Calls the first of these that exists. It may take what it is for, or nothing."""
    for name in names:
        function = getattr(holder, name, None)
        if function is not None and not isinstance(function, Fixture):
            count = function.__code__.co_argcount - hasattr(function, "__self__")
            function(*[subject][:count])
            return
