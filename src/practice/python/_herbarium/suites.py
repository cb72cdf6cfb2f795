"""Runs a file of unittest or pytest tests."""

import ast
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from types import ModuleType

from . import host
from .cases import Case, TestsCheck
from .comparisons import parse_noting
from .errors import Unsupported
from .program import COURSE, GIVEN, Program, attempt, unless_exit
from .testing.built_in_fixtures import BUILT_IN
from .testing.collection import collect, refuse_hooks
from .testing.environment import environment_of, folders_above
from .testing.fixtures import Fixture, fixtures_among
from .testing.learnpack import learnpack_fixtures
from .testing.outcomes import Skipped
from .testing.real_pytest import has_real_pytest, run_real_pytest
from .testing.results import Result, cases_of
from .testing.running import run_group
from .testing.subset import refuse_feature, take_refusal

SETTINGS = ("pytest.ini", "pytest.toml", "pyproject.toml", "tox.ini", "setup.cfg")
SECTION = re.compile(r"^\[(tool[.:])?pytest\b", re.MULTILINE)
TESTING = re.compile(r"^\s*(def test|assert\b)|^class .*\bTestCase\b", re.MULTILINE)


def check_tests(check: TestsCheck, program: Program) -> list[Case]:
    file = COURSE / check["path"]
    if not _may_test(GIVEN / check["path"]):
        return []
    host.tell("trying", given=file.name)
    if any(it.endswith("conftest.py") for it in program.setup.get("withheld", ())):
        return cases_of(Result(file.name, None, Unsupported("conftest.py")), program)
    if has_real_pytest():
        with environment_of(file, program):
            cases: list[Case] = []
            run_real_pytest(file, program, lambda it: cases.extend(cases_of(it, program)))
        if cases:
            return cases
    with environment_of(file, program):
        return _run_file(file, program)


def _may_test(file: Path) -> bool:
    """Else it only serves tests, as the modules of a package that they import do."""
    if "test" in file.name.lower():
        return True
    is_library = file.with_name("__init__.py").exists() and "test" not in file.parent.name.lower()
    return not is_library and bool(TESTING.search(file.read_text(encoding="utf-8")))


def _run_file(file: Path, program: Program) -> list[Case]:
    module, fixtures = ModuleType(file.stem), list[Fixture]()
    error = attempt(lambda: (fixtures.extend(_load_conftests(file)), _load(file, module)))
    error = take_refusal() or error
    if isinstance(error, Skipped) and not error.may_skip_module:
        error = Unsupported("pytest (skip)")
    if error is None:
        cases = run_tests(module, vars(module), program, fixtures)
        if cases or not _has_assertion(file):
            return cases
        # A file without tests is a script of assertions.
        error = unless_exit(attempt(lambda: _load(file, ModuleType("__main__"))))
    return cases_of(Result(file.name, None, take_refusal() or error), program)


def run_tests(
    module: ModuleType, names: Iterable[str], program: Program, shared: list[Fixture]
) -> list[Case]:
    """The cases of the tests that have these names in a module."""
    given = [Fixture(it, it.__name__) for it in (*BUILT_IN, *learnpack_fixtures(program.file))]
    try:
        group = collect(module, {it: vars(module)[it] for it in names}, given + shared)
    except Unsupported:
        return cases_of(Result(module.__name__, None, take_refusal()), program)
    cases = [case for result in run_group(group) for case in cases_of(result, program)]
    # A test may have failed for want of what an earlier one would have done.
    first = next((rank for rank, it in enumerate(cases) if it["status"] == "notRun"), len(cases))
    for case in cases[first:]:
        if case["status"] == "failed":
            case["status"] = "unsure"
    return cases


def _load_conftests(file: Path) -> list[Fixture]:
    fixtures: list[Fixture] = []
    for folder in reversed(folders_above(file)):
        for settings in (folder / name for name in SETTINGS):
            if settings.exists() and SECTION.search(settings.read_text(encoding="utf-8")):
                refuse_feature(settings.name)
        if (folder / "conftest.py").exists():
            _load(folder / "conftest.py", module := ModuleType("conftest"))
            refuse_hooks(vars(module))
            fixtures += fixtures_among(vars(module))
    return fixtures


def _load(file: Path, module: ModuleType) -> None:
    module.__file__ = str(file)
    module.__package__ = ".".join(file.parent.parts[1:])
    # A test may patch its own module, by a name that starts at any folder.
    for rank in range(1, len(file.parts)):
        sys.modules[".".join([*file.parts[rank:-1], module.__name__])] = module
    tree = parse_noting(file.read_text(encoding="utf-8"), str(file))
    exec(compile(tree, str(file), "exec"), vars(module))


def _has_assertion(file: Path) -> bool:
    statements = ast.parse(file.read_text(encoding="utf-8")).body
    others = [it for it in statements if not getattr(it, "name", "").lower().startswith("test")]
    return any(isinstance(node, ast.Assert) for it in others for node in ast.walk(it))
