"""The plain part of pytest, which Pyodide lacks: `raises`, `approx`, marks and fixtures."""

import contextlib
import importlib
import re
import types
import unittest
from collections.abc import Mapping

from _herbarium.errors import Unsupported


def __getattr__(name):
    raise AttributeError(name) if name.startswith("_") else Unsupported(f"pytest.{name}")


def fail(reason="", pytrace=True):
    raise AssertionError(reason)


def skip(reason="", allow_module_level=False):
    raise unittest.SkipTest(reason)


xfail = skip


def importorskip(name, **requirements):
    try:
        return importlib.import_module(name)
    except ImportError:
        skip(name)


def main(*args, **keywords):
    """The checks run the tests themselves."""
    return 0


class Fixture:
    def __init__(self, function, name=None, params=(), autouse=False, scope="function", ids=None):
        self.function = function
        self.name = name or function.__name__
        self.params = list(params or ())
        self.is_automatic = autouse
        self.is_shared = scope != "function" and not self.params
        #: The value of one that is shared, once it is made.
        self.kept = None


def fixture(function=None, **options):
    return Fixture(function, **options) if function else lambda it: Fixture(it, **options)


def warns(expected=Warning, *, match=""):
    return unittest.TestCase().assertWarnsRegex(expected, match or "(?s).*")


def raises(expected, function=None, *args, match=None, **keywords):
    if function is None:
        return _raising(expected, match)
    with _raising(expected, match) as caught:
        function(*args, **keywords)
    return caught


@contextlib.contextmanager
def _raising(expected, pattern):
    def match(pattern):
        if not re.search(pattern, str(caught.value)):
            fail(f"{str(caught.value)!r} does not match {pattern!r}")
        return True

    caught = types.SimpleNamespace(match=match)
    try:
        yield caught
    except expected as error:
        caught.value, caught.type, caught.typename = error, type(error), type(error).__name__
    else:
        fail(f"DID NOT RAISE {getattr(expected, '__name__', expected)}")
    if pattern is not None:
        match(pattern)


class approx:
    def __init__(self, expected, rel=None, abs=None, nan_ok=False):
        self._expected = expected
        # An absolute tolerance that is given alone replaces the relative one.
        self._relative = rel if rel is not None else 1e-6 if abs is None else 0
        self._absolute = 1e-12 if abs is None else abs

    def __repr__(self):
        return f"approx({self._expected!r})"

    def __eq__(self, actual):
        return self._is_near(self._expected, actual)

    def _is_near(self, expected, actual):
        if isinstance(expected, Mapping):
            has_keys = isinstance(actual, Mapping) and expected.keys() == actual.keys()
            return has_keys and all(self._is_near(it, actual[key]) for key, it in expected.items())
        try:
            if isinstance(expected, (list, tuple)):
                return len(expected) == len(actual) and all(map(self._is_near, expected, actual))
            tolerance = max(self._relative * abs(expected), self._absolute)
            return expected == actual or abs(expected - actual) <= tolerance < float("inf")
        except TypeError:
            return expected == actual


class param:
    def __init__(self, *values, marks=(), id=None):
        self.values = values
        self.marks = marks_in(marks)


class _Mark:
    def __init__(self, name, args=(), keywords=None):
        self.name, self.args, self.keywords = name, args, keywords or {}

    def __call__(self, *args, **keywords):
        if len(args) != 1 or keywords or not isinstance(args[0], (type, types.FunctionType)):
            return _Mark(self.name, args, keywords)
        [marked] = args
        marked.pytestmark = [*marks_of(marked), self]
        return unittest.skip("marked")(marked) if self.skips() else marked

    def skips(self):
        """A test that is expected to fail says nothing of an answer, so it is skipped too."""
        condition = self.args[0] if self.args else self.keywords.get("condition", True)
        return self.name == "skip" or (self.name in ("skipif", "xfail") and bool(condition))


class _Marks:
    def __getattr__(self, name):
        return _Mark(name)


mark = _Marks()


def marks_of(marked):
    return marks_in(getattr(marked, "pytestmark", None))


def marks_in(marks):
    """One mark may stand for a list of them."""
    return [marks] if isinstance(marks, _Mark) else list(marks or ())
