"""Describes an exception for a student."""

import os
import re
import traceback
from typing import TypedDict

from .fault import LineValue, find_fault, values_at
from .mistakes import Mistake, mistake_behind

LONGEST_MESSAGE = 2000
MOST_LINES = 6

SERVICES = {"can't start new thread": "threading", "does not support processes": "subprocess"}
STAND_IN = re.compile(r"\b(\w*Terminal|Recorder|_Asides|_Bytes)(?=' object|\.\w+\(\))")


class Unsupported(Exception):
    """Its text names a part of pytest or of Python that this runner lacks."""


class PythonError(TypedDict):
    type: str
    message: str
    lines: list[int]
    lacks: str | None
    file: str | None
    values: list[LineValue] | None
    mistake: Mistake | None


def describe(error: BaseException | None, file: str, code: str = "") -> PythonError | None:
    """Only the frames of `file`, whose text is `code`, are kept, and those of a recursion once."""
    if error is None:
        return None
    frames = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if frame.f_code.co_filename == file and line]
    if isinstance(error, SyntaxError) and error.filename == file and error.lineno:
        lines.append(error.lineno)
    distinct = list(dict.fromkeys(reversed(lines)))[:MOST_LINES]
    fault = find_fault(error, file, code) if isinstance(error, Exception) else None
    return {
        "type": type(error).__name__,
        "message": _without_runner(_message(error), code)[:LONGEST_MESSAGE].strip(),
        "lines": distinct[::-1],
        "lacks": _lacks(error),
        "file": _missing_file(error),
        "values": fault and (values_at(fault) or None),
        "mistake": fault and mistake_behind(fault),
    }


def _message(error: BaseException) -> str:
    if isinstance(error, SyntaxError):
        return str(error.msg)
    if isinstance(error, ModuleNotFoundError) and error.name:
        # Pyodide would advise installing it.
        return f"No module named {error.name!r}"
    # Unlike `str`, this has Python's "Did you mean".
    text = "".join(traceback.TracebackException.from_exception(error).format_exception_only())
    return re.sub(r"^[\w.<>]+:? ?", "", text)


def _without_runner(message: str, code: str) -> str:
    """The keyboard and the screen take Python's names, unless a program has its own."""
    message = re.sub(r"\bTerminal\._(?=\w+\(\))", "", message).replace("/course/", "")
    return STAND_IN.sub(lambda it: it[0] if it[0] in code else "TextIOWrapper", message)


def _missing_file(error: BaseException) -> str | None:
    if not isinstance(error, FileNotFoundError) or not isinstance(error.filename, str):
        return None
    return os.path.abspath(error.filename).removeprefix("/course/")


def _lacks(error: BaseException) -> str | None:
    if isinstance(error, ModuleNotFoundError):
        return error.name
    if isinstance(error, Unsupported):
        return str(error)
    if isinstance(error, (RuntimeError, OSError)):
        return next((name for words, name in SERVICES.items() if words in str(error)), None)
    return None
