"""Does one job, in an interpreter that is then thrown away."""

import json
import os
import random
import subprocess
import sys
import unittest.mock
import warnings

# Tests import it, but the snapshot keeps no file from which they could.
import nose.tools  # noqa: F401

from . import host
from .checks import check_all
from .commands import split_words
from .processes import Process
from .program import Program, attempt, unless_exit
from .terminal import Flood, LiveTerminal


def main(text, javascript):
    job = json.loads(text)
    host.connect(javascript)
    # There is no shell, and many a first program clears the screen through one.
    os.system = lambda command: -1
    # The debugger would step into this harness.
    sys.breakpointhook = lambda *args, **keywords: None
    sys.modules["mock"] = unittest.mock
    sys.dont_write_bytecode = True
    warnings.simplefilter("ignore")
    # Every interpreter starts from the same memory, and so would draw the same numbers.
    random.seed(job.get("seed"))
    program = Program(job["code"], job["setup"])
    if job["kind"] == "run":
        host.end("ran", error=_run(program, job))
    else:
        subprocess.Popen = Process
        # The checks run the tests themselves.
        unittest.main = lambda *args, **keywords: None
        host.end("checked", cases=check_all(job, program))


def _run(program, job):
    terminal = LiveTerminal(job["answers"])
    namespace = program.start("__main__")
    sys.argv += split_words(job.get("arguments", ""))
    terminal.install()
    error = unless_exit(attempt(lambda: exec(program.compile(), namespace)))
    if not isinstance(error, Flood):
        attempt(terminal.flush)
    return program.describe(error)
