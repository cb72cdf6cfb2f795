"""Runs a file of unittest or pytest tests."""

import ast
import inspect
import os
import sys
import textwrap
import types
import unittest

from . import comparisons, host
from .built_in_fixtures import BUILT_IN, program_fixture
from .fixtures import fixtures_among
from .plain_tests import plain_tests
from .program import COURSE, attempt, unless_exit
from .transcript import Recorder


def check_tests(check, program):
    file = COURSE / check["path"]
    _enter(file, program)
    host.tell("trying", given=file.name)
    shared, module = types.ModuleType("conftest"), types.ModuleType(file.stem)
    for folder in reversed(file.parents):
        if (folder / "conftest.py").exists():
            attempt(lambda: _load(folder / "conftest.py", shared))
    error = attempt(lambda: _load(file, module))
    if isinstance(error, unittest.SkipTest):
        return []
    if error is None:
        fixtures = [program_fixture(program.file.stem), *vars(shared).values()]
        cases = run_tests(vars(module), program, fixtures)
        if cases or not _has_assertion(file):
            return cases
        # A file without tests is a script of assertions.
        error = unless_exit(attempt(lambda: _load(file, types.ModuleType("__main__"))))
    return [{"kind": "test", "name": file.name, "given": "", **comparisons.outcome(error, program)}]


def run_tests(names, program, others):
    """The cases of the tests among some globals. `others` may hold more fixtures."""
    suite = unittest.TestSuite()
    for value in names.values():
        if isinstance(value, type) and issubclass(value, unittest.TestCase):
            suite.addTests(unittest.defaultTestLoader.loadTestsFromTestCase(value))
    suite.addTests(plain_tests(names, fixtures_among([*BUILT_IN, *others, *names.values()])))
    return suite.run(_Result(program)).cases


def _enter(file, program):
    """Tests run from the folder that holds both them and the program."""
    program.install()
    os.chdir(os.path.commonpath([file.parent, program.file.parent]))
    # Here an exercise called calendar.py is what its tests mean, not the standard module.
    sys.path[:0] = [str(file.parent), str(program.file.parent)]
    sys.path += map(str, file.parents)
    sys.modules.pop(program.file.stem, None)
    sys.argv = [file.name]
    Recorder().install()


def _load(file, module):
    module.__file__ = str(file)
    module.__package__ = ".".join(file.parent.parts[1:])
    sys.modules[module.__name__] = module
    tree = comparisons.parse_noting(file.read_text(encoding="utf-8"), str(file))
    exec(compile(tree, str(file), "exec"), vars(module))


def _has_assertion(file):
    tree = ast.parse(file.read_text(encoding="utf-8"))
    is_test = lambda statement: getattr(statement, "name", "").lower().startswith("test")
    nodes = (
        node for statement in tree.body if not is_test(statement) for node in ast.walk(statement)
    )
    return any(isinstance(node, ast.Assert) for node in nodes)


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
