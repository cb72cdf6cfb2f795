"""Lets tests start a script through `subprocess`, by running it in this interpreter."""

import contextlib
import io
import runpy
import subprocess
import sys
import traceback
from unittest import mock

from .commands import read_command
from .errors import Unsupported
from .program import attempt


class Process(contextlib.AbstractContextManager):
    """Takes the place of `Popen`, on which `run`, `check_output` and `getoutput` are built."""

    def __init__(self, args, *, stdout=None, stderr=None, cwd=None, **options):
        self.args, self.returncode = args, None
        self._targets, self._folder = (stdout, stderr), cwd or "."
        self._is_text = any(map(options.get, ["text", "universal_newlines", "encoding"]))

    def __exit__(self, *error):
        return None

    def communicate(self, input=None, timeout=None):
        out = io.StringIO()
        err = out if self._targets[1] == subprocess.STDOUT else io.StringIO()
        with contextlib.chdir(self._folder):
            argv, piped = read_command(self.args)
            if not argv or not argv[0].endswith(".py") or {"|", ">", "&&"} & set(argv):
                raise Unsupported("subprocess")
            typed = piped or (input.decode() if isinstance(input, bytes) else input)
            with mock.patch.multiple(
                sys, argv=argv, stdin=io.StringIO(typed), stdout=out, stderr=err
            ):
                self.returncode = _status_of(
                    attempt(lambda: runpy.run_path(argv[0], run_name="__main__"))
                )
        return tuple(map(self._captured, (out, err), self._targets))

    def wait(self, timeout=None):
        if self.returncode is None:
            self.communicate()
        return self.returncode

    poll = wait

    def kill(self):
        """It has always ended already."""

    def _captured(self, stream, target):
        if target != subprocess.PIPE:
            return None
        return stream.getvalue() if self._is_text else stream.getvalue().encode()


def _status_of(error):
    """Ends as Python does, with its last words on standard error."""
    if error is None:
        return 0
    if not isinstance(error, SystemExit):
        traceback.print_exception(error, limit=0)
    elif isinstance(error.code, int | None):
        return error.code or 0
    else:
        print(error.code, file=sys.stderr)
    return 1
