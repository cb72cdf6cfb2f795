"""The fixtures of pytest that tests of a first course use."""

import contextlib
import io
import tempfile
from collections import namedtuple
from pathlib import Path
from unittest import mock

Captured = namedtuple("Captured", "out err")


class _Capture:
    def __init__(self):
        self.out, self.err = io.StringIO(), io.StringIO()

    def readouterr(self):
        captured = Captured(self.out.getvalue(), self.err.getvalue())
        for stream in self.out, self.err:
            stream.seek(0)
            stream.truncate()
        return captured


class _MonkeyPatch(contextlib.ExitStack):
    def setattr(self, *target_and_value, raising=True):
        patch = mock.patch if len(target_and_value) == 2 else mock.patch.object
        self.enter_context(patch(*target_and_value, create=not raising))

    def setitem(self, mapping, key, value):
        self.enter_context(mock.patch.dict(mapping, {key: value}))

    def chdir(self, path):
        self.enter_context(contextlib.chdir(path))


def capsys():
    capture = _Capture()
    with contextlib.redirect_stdout(capture.out), contextlib.redirect_stderr(capture.err):
        yield capture


def monkeypatch():
    with _MonkeyPatch() as patches:
        yield patches


def tmp_path():
    return Path(tempfile.mkdtemp())


FIXTURES = {"capsys": capsys, "capfd": capsys, "monkeypatch": monkeypatch, "tmp_path": tmp_path}
