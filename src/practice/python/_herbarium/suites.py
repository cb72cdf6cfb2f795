"""Runs a file of unittest or pytest tests."""

import ast
import inspect
import sys
import textwrap
import types
import unittest

from . import comparisons, host
from .plain_tests import plain_tests
from .program import COURSE, attempt
from .transcript import Recorder


def check_tests(check, program):
    program.install()
    file = COURSE / check["path"]
    # Here an exercise called calendar.py is what its tests mean, not the standard module.
    sys.path[:0] = [str(file.parent), str(program.file.parent)]
    sys.path += map(str, file.parents[:-1])
    sys.modules.pop(program.file.stem, None)
    host.tell("trying", given=file.name)
    Recorder().install()
    shared, module = types.ModuleType("conftest"), types.ModuleType(file.stem)
    for folder in reversed(file.parents):
        if (folder / "conftest.py").exists():
            attempt(lambda: _load(folder / "conftest.py", shared))
    error = attempt(lambda: _load(file, module))
    if isinstance(error, unittest.SkipTest):
        return []
    result = _Result(program)
    if error is None:
        suite = unittest.defaultTestLoader.loadTestsFromModule(module)
        suite.addTests(plain_tests(module, vars(shared) | vars(module)))
        suite.run(result)
    if error is None and (result.testsRun or not _has_assertion(file)):
        return result.cases
    return [{"kind": "test", "name": file.name, "given": "", **comparisons.outcome(error, program)}]


def _load(file, module):
    module.__file__ = str(file)
    sys.modules[module.__name__] = module
    tree = comparisons.parse_noting(file.read_text(encoding="utf-8"), str(file))
    exec(compile(tree, str(file), "exec"), vars(module))


def _has_assertion(file):
    """A file without tests may be a plain script of assertions."""
    return any(isinstance(it, ast.Assert) for it in ast.parse(file.read_text(encoding="utf-8")).body)


class _Result(unittest.TestResult):
    """Gives a case for each test that is not skipped, with the first of its failures."""

    def __init__(self, program):
        super().__init__()
        self.cases = []
        self._program = program
        self._told = None

    def startTest(self, test):
        super().startTest(test)
        host.tell("trying", given=_name(test))
        Recorder().install()
        comparisons.forget()

    def addSuccess(self, test):
        self._add(test, None)

    def addFailure(self, test, info):
        self._add(test, info[1])

    addError = addFailure

    def addSubTest(self, test, subtest, info):
        if info is not None:
            self._add(test, info[1])

    def _add(self, test, error):
        if test is not self._told:
            self._told = test
            outcome = comparisons.outcome(error, self._program)
            given = "" if error is None else _body(test)
            self.cases.append({"kind": "test", "name": _name(test), "given": given, **outcome})


def _name(test):
    return getattr(test, "name_shown", None) or getattr(test, "_testMethodName", str(test))


def _body(test):
    """The code of a test, without its first line and its decorators."""
    function = getattr(test, "function", None) or getattr(test, _name(test), None)
    try:
        source = textwrap.dedent(inspect.getsource(function))
        start = ast.parse(source).body[0].body[0].lineno
    except (OSError, TypeError, SyntaxError, AttributeError):
        return ""
    return textwrap.dedent("\n".join(source.split("\n")[start - 1 :])).strip()
