"""Lets tests start a script through `subprocess`, by running it in this interpreter."""

import contextlib
import io
import os
import runpy
import subprocess
import sys
import traceback
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NoReturn, Self
from unittest import mock

from .commands import read_command
from .program import attempt, course_modules
from .testing.capture import Stream
from .testing.subset import is_special, refuse
from .transcript import Recorder

TARGETS = (None, subprocess.PIPE, subprocess.STDOUT, subprocess.DEVNULL)
SHELL_WORDS = {"|", "||", ">", ">>", "2>&1", "&", "&&", ";"}

type Output = str | bytes | None


class Process:
    """Takes the place of `Popen`, on which `run`, `check_output` and `getoutput` are built."""

    def __init__(
        self,
        args: str | Sequence[object],
        *,
        stdin: object = None,
        stdout: object = None,
        stderr: object = None,
        cwd: str | None = None,
        env: Mapping[str, str] | None = None,
        **options: object,
    ) -> None:
        if any(it not in TARGETS for it in (stdout, stderr)):
            refuse("subprocess")
        self.args = args
        self.returncode: int | None = None
        self._source, self._targets = stdin, (stdout, stderr)
        self._folder, self._variables = cwd or ".", dict(os.environ if env is None else env)
        self._is_text = any(map(options.get, ["text", "universal_newlines", "encoding", "errors"]))
        self._outputs: tuple[Output, Output] = None, None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        pass

    def __getattr__(self, name: str) -> NoReturn:
        if is_special(name):
            raise AttributeError(name)
        refuse("subprocess")

    def communicate(self, input: Output = None, timeout: object = None) -> tuple[Output, Output]:
        if self.returncode is None:
            out = Stream()
            err = out if self._targets[1] == subprocess.STDOUT else Stream()
            # If it is refused, `run` must not try again.
            self.returncode = 1
            self.returncode = self._run(input or self._read_source(), out, err)
            self._outputs = self._captured(out, 1), self._captured(err, 2)
        return self._outputs

    def wait(self, timeout: object = None) -> int | None:
        self.communicate()
        return self.returncode

    poll = wait

    def kill(self) -> None:
        """It has always ended already."""

    def _read_source(self) -> str | bytes:
        if self._source in TARGETS:
            return ""
        return self._source.read() if isinstance(self._source, io.IOBase) else refuse("subprocess")

    def _run(self, typed: str | bytes, out: Stream, err: Stream) -> int:
        with contextlib.chdir(self._folder):
            argv, piped = read_command(self.args)
            if not argv or not argv[0].endswith(".py") or SHELL_WORDS & set(argv):
                refuse("subprocess")
            text = piped or (typed.decode() if isinstance(typed, bytes) else typed)
            path = [str(Path(argv[0]).resolve().parent), *sys.path]
            # The script starts afresh: it has none of the test's modules or patches of `input`.
            with (
                mock.patch.multiple(sys, argv=argv, path=path, stdin=None, stdout=out, stderr=err),
                mock.patch.dict(os.environ, self._variables, clear=True),
                mock.patch("builtins.input"),
            ):
                modules = {name: sys.modules.pop(name) for name in course_modules()}
                Recorder().install()
                sys.stdin, sys.stdout, sys.stderr = io.TextIOWrapper(_bytes(text)), out, err
                status = _status_of(attempt(lambda: runpy.run_path(argv[0], run_name="__main__")))
                for name in course_modules():
                    del sys.modules[name]
                sys.modules.update(modules)
                return status

    def _captured(self, stream: Stream, descriptor: int) -> Output:
        target, text = self._targets[descriptor - 1], stream.getvalue()
        if target is None:
            os.write(descriptor, text.encode())
        if target != subprocess.PIPE:
            return None
        return text if self._is_text else text.encode()


def _bytes(text: str) -> io.BytesIO:
    return io.BytesIO(text.encode())


def _status_of(error: BaseException | None) -> int:
    """Ends as Python does, with its last words on standard error."""
    if error is None:
        return 0
    if not isinstance(error, SystemExit):
        traceback.print_exception(error)
    elif isinstance(error.code, int | None):
        return (error.code or 0) % 256
    else:
        print(error.code, file=sys.stderr)
    return 1
