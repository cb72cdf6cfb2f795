"""Does one job, in an interpreter that is then thrown away."""

import json
import os
import random
import subprocess
import sys
import unittest.mock
import warnings

import nose.tools  # A module must be in the snapshot, which keeps no file.

from . import host
from .checks import check_all
from .processes import Process
from .program import Program, attempt, unless_exit
from .terminal import Flood, LiveTerminal


def main(text, javascript):
    job = json.loads(text)
    host.connect(javascript)
    # There is no shell, and many a first program clears the screen through one.
    os.system = lambda command: -1
    sys.modules["mock"] = unittest.mock
    sys.dont_write_bytecode = True
    warnings.simplefilter("ignore")
    # Every interpreter starts from the same memory, and so would draw the same numbers.
    random.seed(job.get("seed"))
    program = Program(job["code"], job["setup"])
    if job["kind"] == "run":
        host.end("ran", error=_run(program, job["answers"]))
    else:
        subprocess.Popen = Process
        # The checks run the tests themselves.
        unittest.main = lambda *args, **keywords: None
        host.end("checked", cases=check_all(job, program))


def _run(program, answers):
    terminal = LiveTerminal(answers)
    namespace = program.start("__main__")
    terminal.install()
    error = unless_exit(attempt(lambda: exec(program.compile(), namespace)))
    if not isinstance(error, Flood):
        attempt(terminal.flush)
    return program.describe(error)
