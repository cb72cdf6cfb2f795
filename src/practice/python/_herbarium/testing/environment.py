"""What surrounds a file of tests, whichever pytest runs it."""

import contextlib
import logging
import os
import re
import signal
import sys
import time
import warnings
from collections.abc import Callable, Generator
from pathlib import Path
from typing import NoReturn
from unittest import mock

from ..program import COURSE, Program
from ..transcript import Recorder
from .capture import reset_streams
from .subset import refuse, take_refusal

_sleep = time.sleep

CLOCK = re.compile(r"\b(import|from)\b.*\b(time|timeit|datetime)\b")


@contextlib.contextmanager
def environment_of(file: Path, program: Program) -> Generator[None]:
    """Tests run from the folder that holds both them and the program."""
    program.install()
    text = file.read_text(encoding="utf-8")
    os.chdir(os.path.commonpath([file.parent, program.file.parent]))
    name = program.file.stem
    # An exercise called calendar.py is what its tests mean by that name, unless it is in a package.
    if name not in sys.stdlib_module_names or f"{program.file.parent.name}.{name}" not in text:
        sys.path.insert(0, str(program.file.parent))
        sys.modules.pop(name, None)
    sys.path.insert(0, str(file.parent))
    sys.path += map(str, file.parents)
    sys.argv = [file.name]
    # Under unittest the input only ends.
    (Recorder() if "TestCase" in text else Recorder(_refuse_to_type)).install()
    reset_streams()
    take_refusal()
    if CLOCK.search(text):
        time.sleep = _sleep
    run_command: Callable[[str], int] = vars(os)["system"]

    def system(command: str) -> int:
        """Only the program may try, as it does to clear the screen."""
        if sys._getframe(1).f_code.co_filename != str(program.file):  # pyright: ignore[reportPrivateUsage]
            refuse("os.system")
        return run_command(command)

    # Under pytest, what is logged is not printed.
    with (
        mock.patch.object(os, "system", system),
        mock.patch.multiple(signal, create=True, alarm=_refuse_timer, setitimer=_refuse_timer),
        mock.patch.dict(os.environ, PYTEST_CURRENT_TEST=file.name),
        mock.patch.object(logging.root, "handlers", [logging.NullHandler()]),
        warnings.catch_warnings(record=True),
    ):
        warnings.resetwarnings()
        yield


def _refuse_to_type(*_: object) -> NoReturn:
    raise OSError("input() was called, and the test types nothing")


def _refuse_timer(*_: object) -> NoReturn:
    refuse("signal")


def folders_above(file: Path) -> list[Path]:
    """Nearest first."""
    return [it for it in file.parents if it.is_relative_to(COURSE)]
