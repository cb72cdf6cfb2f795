"""Does one job, in an interpreter that is then thrown away."""

import json
import os
import random
import subprocess
import sys
import unittest.mock
import warnings
from pathlib import Path

# Tests import it, but the snapshot keeps no file from which they could.
import nose.tools  # noqa: F401  # pyright: ignore[reportUnusedImport]

from . import host
from .checks import Job, check_all, weaknesses_of
from .mistakes import is_number, silent_mistakes
from .processes import Process
from .program import COURSE, Program
from .subjects import Subject, run_at_console
from .terminal import run_command
from .tracing import find_loop, step
from .written_files import files_written, flush_open_files, list_files


def main(text: str, javascript: host.Host) -> None:
    job = json.loads(text)
    host.connect(javascript)
    os.system = run_command
    # The debugger would step into this harness.
    sys.breakpointhook = _ignore
    sys.modules["mock"] = unittest.mock
    sys.dont_write_bytecode = True
    warnings.simplefilter("ignore")
    # Every interpreter starts from the same memory, and so would draw the same numbers.
    random.seed(job.get("subject", job).get("seed"))
    program = Program(job["code"], job["setup"])
    if job["kind"] in ("check", "test") or "checks" in job.get("subject", ()):
        subprocess.__dict__["Popen"] = Process
        # The checks run the tests themselves.
        unittest.__dict__["main"] = _ignore
    match job["kind"]:
        case "run":
            _run(program, job)
        case "step":
            step(program, job["subject"])
        case "findLoop":
            find_loop(program, job["subject"])
        case _:
            _check(program, job)


def _run(program: Program, settings: Subject) -> None:
    before: dict[Path, int] = {}
    namespace, error = run_at_console(program, settings, lambda: before.update(list_files(COURSE)))
    flush_open_files(namespace)
    host.end(
        "ran",
        error=program.describe(error),
        mistakes=silent_mistakes(program.code, lambda name: is_number(namespace.get(name))),
        files=files_written(COURSE, before, program.file.parent),
    )


def _check(program: Program, job: Job) -> None:
    cases = check_all(job, program)
    replays = [replay for it in cases if (replay := it.get("replay"))]
    typed = [line for it in replays for line in it["typed"]]
    are_numbers = bool(typed) and all(map(is_number, typed))
    mistakes = silent_mistakes(program.code, lambda _: are_numbers)
    host.end("checked", cases=cases, mistakes=mistakes, weaknesses=weaknesses_of(job, program))


def _ignore(*arguments: object, **keywords: object) -> None:
    """Stands for a function that must do nothing here."""
