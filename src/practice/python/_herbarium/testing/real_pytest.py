"""Runs a file of tests on the real pytest, where its wheel has been loaded."""

import importlib
import importlib.util
import sys
from collections.abc import Callable, Mapping
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType
from typing import Protocol
from unittest import mock

import pytest as stand_in

from .. import host
from ..comparisons import parse_noting
from ..errors import Unsupported
from ..program import Program
from .collection import titled
from .fixtures import is_async
from .learnpack import learnpack_fixtures
from .outcomes import Failed, Skipped, XFailed
from .results import Result
from .subset import take_refusal

#: There is no other process or thread, and our own rewriting tells what an assertion compared.
OPTIONS = "--capture=sys --assert=plain --tb=no -p no:cacheprovider -p no:faulthandler".split()  # noqa: SIM905
#: The exit codes of a crash of pytest itself, and of settings that it does not know.
UNUSABLE = (3, 4)


class _Node(Protocol):
    name: str
    nodeid: str


class _Caught(Protocol):
    value: BaseException


class _Call(Protocol):
    excinfo: _Caught


class _Report(Protocol):
    failed: bool
    skipped: bool
    longrepr: object


def has_real_pytest() -> bool:
    return importlib.util.find_spec("_pytest") is not None


def run_real_pytest(file: Path, program: Program, hear: Callable[[Result], None]) -> None:
    def compile_noting(_: object, source: bytes, path: str, **options: object) -> CodeType:
        is_test = Path(path) == file or Path(path).name == "conftest.py"
        return compile(parse_noting(source, path) if is_test else source, path, "exec")

    del sys.modules["pytest"]
    try:
        with mock.patch.object(SourceFileLoader, "source_to_code", compile_noting):
            pytest = importlib.import_module("pytest")
            fixtures = ModuleType("learnpack")
            for it in learnpack_fixtures(program.file):
                setattr(fixtures, it.__name__, pytest.fixture(it))
            status = pytest.main([str(file), *OPTIONS], plugins=[_Listener(hear), fixtures])
    finally:
        sys.modules["pytest"] = stand_in
    if status in UNUSABLE:
        hear(Result(file.name, None, Unsupported(f"pytest (exit code {int(status)})")))


class _Listener:
    """A plugin. pytest calls its methods by name, with the parameters that they name."""

    def __init__(self, hear: Callable[[Result], None]) -> None:
        self._hear = hear
        self._items: dict[str, _Node] = {}
        self._reports: list[_Report] = []
        self._errors: list[BaseException] = []

    def pytest_itemcollected(self, item: _Node) -> None:
        self._items[item.nodeid] = item

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        self._reports, self._errors = [], []
        host.tell("trying", given=_name(self._items[nodeid]))

    def pytest_runtest_logreport(self, report: _Report) -> None:
        self._reports.append(report)

    def pytest_exception_interact(self, node: _Node, call: _Call) -> None:
        error = call.excinfo.value
        if type(error).__name__ == "FixtureLookupError":
            error = Unsupported(f"pytest ({getattr(error, 'argname', '')})")
        if node.nodeid in self._items:
            self._errors.append(error)
        else:
            is_wrapped = type(error).__name__ == "CollectError"
            self._hear(Result(node.name, None, (is_wrapped and error.__cause__) or error))

    def pytest_runtest_logfinish(self, nodeid: str) -> None:
        item = self._items[nodeid]
        function: object = getattr(item, "function", None)
        error = take_refusal() or self._error()
        if is_async(function):
            error = Unsupported("pytest-asyncio")
        self._hear(Result(_name(item), function, error))

    def _error(self) -> BaseException | None:
        for report in self._reports:
            if report.failed:
                return self._errors[0] if self._errors else Failed(str(report.longrepr))
        for report in self._reports:
            if report.skipped and "could not import" in str(report.longrepr):
                return Unsupported("pytest (importorskip)")
            if report.skipped:
                return XFailed() if hasattr(report, "wasxfail") else Skipped()
        return None


def _name(item: _Node) -> str:
    values: Mapping[str, object] = getattr(getattr(item, "callspec", None), "params", {})
    names = item.nodeid.partition("[")[0].split("::")[1:]
    return titled(".".join(names) or item.name, values)
