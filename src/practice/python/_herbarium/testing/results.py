"""Makes cases of the results of tests."""

import ast
import inspect
import re
import sys
import textwrap
import traceback
import unittest
from pathlib import Path
from typing import NamedTuple

from ..cases import Case
from ..comparisons import with_outcome
from ..errors import Unsupported
from ..program import COURSE, GIVEN, Program
from .outcomes import Skipped, XFailed

PLATFORM = re.compile(r"\b(platform|os\.name|shutil\.which)\b")


class Result(NamedTuple):
    name: str
    function: object
    #: None if the test has passed.
    error: BaseException | None


def is_skip(error: BaseException | None) -> bool:
    return isinstance(error, Skipped | unittest.SkipTest)


def cases_of(result: Result, program: Program) -> list[Case]:
    """A test that is skipped, or expected to fail, has none."""
    name, function, error = result
    if is_skip(error) and _asks_for_platform(result):
        # It may well run on the teacher's machine.
        error = Unsupported(f"sys.platform != {sys.platform!r}")
    if is_skip(error) or isinstance(error, XFailed):
        return []
    given = "" if error is None else _body(function)
    case: Case = {"kind": "test", "status": "passed", "name": name, "given": given}
    case = with_outcome(case, error, program)
    described = case.get("error")
    file = (described and described["file"]) or ""
    if described and file in program.setup.get("withheld", ()) and not (GIVEN / file).exists():
        return [{**case, "status": "notRun", "error": {**described, "lacks": file}}]
    return [{**case, "status": "notRun"} if isinstance(error, Unsupported) else case]


def _asks_for_platform(result: Result) -> bool:
    frames = traceback.walk_tb(result.error and result.error.__traceback__)
    codes = [frame.f_code for frame, _ in frames]
    if inspect.isfunction(result.function):
        codes.append(inspect.unwrap(result.function).__code__)
    files = {Path(code.co_filename) for code in codes}
    return any(PLATFORM.search(it.read_text()) for it in files if it.is_relative_to(COURSE))


def _body(function: object) -> str:
    """The code of a test, without its first line and its decorators."""
    if not callable(function):
        return ""
    try:
        source = textwrap.dedent(inspect.getsource(function))
        [definition] = ast.parse(source).body
    except OSError, TypeError, SyntaxError, ValueError:
        return ""
    start = definition.body[0].lineno if isinstance(definition, ast.FunctionDef) else 1
    return textwrap.dedent("\n".join(source.split("\n")[start - 1 :])).strip()
