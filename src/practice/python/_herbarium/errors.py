"""Describes an exception for a student."""

import os
import re
import traceback

LONGEST_MESSAGE = 2000
MOST_LINES = 6

SERVICES = {"can't start new thread": "threading", "does not support processes": "subprocess"}


class Unsupported(Exception):
    """Its text names a part of pytest or of Python that this runner lacks."""


def describe(error, file):
    """Only the frames of `file` are kept, and only once where a recursion repeats them."""
    if error is None:
        return None
    frames = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if frame.f_code.co_filename == file and line]
    if isinstance(error, SyntaxError) and error.filename == file and error.lineno:
        lines.append(error.lineno)
    distinct = list(dict.fromkeys(reversed(lines)))[:MOST_LINES]
    return {
        "type": type(error).__name__,
        "message": _message(error).replace("/course/", "")[:LONGEST_MESSAGE].strip(),
        "lines": distinct[::-1],
        "lacks": _lacks(error),
        "file": _missing_file(error),
    }


def _message(error):
    if isinstance(error, SyntaxError):
        return str(error.msg)
    if isinstance(error, ModuleNotFoundError) and error.name:
        # Pyodide would advise installing it.
        return f"No module named {error.name!r}"
    # Unlike `str`, this has Python's "Did you mean".
    text = "".join(traceback.TracebackException.from_exception(error).format_exception_only())
    return re.sub(r"^[\w.<>]+:? ?", "", text)


def _missing_file(error):
    if not isinstance(error, FileNotFoundError) or not isinstance(error.filename, str):
        return None
    return os.path.abspath(error.filename).removeprefix("/course/")


def _lacks(error):
    if isinstance(error, ModuleNotFoundError):
        return error.name
    if isinstance(error, Unsupported):
        return str(error)
    if isinstance(error, (RuntimeError, OSError)):
        return next((name for words, name in SERVICES.items() if words in str(error)), None)
    return None
