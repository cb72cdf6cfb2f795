"""The fixtures of pytest that tests of a first course use."""

import contextlib
import importlib.util
import io
import os
import runpy
import sys
import tempfile
import types
from collections import namedtuple
from pathlib import Path
from unittest import mock

import pytest

Captured = namedtuple("Captured", "out err")


class _Capture:
    def __init__(self):
        self.out, self.err = io.StringIO(), io.StringIO()

    def disabled(self):
        return contextlib.nullcontext()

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

    def delitem(self, mapping, key, raising=True):
        self.enter_context(mock.patch.dict(mapping))
        if raising or key in mapping:
            del mapping[key]

    def setenv(self, name, value):
        self.setitem(os.environ, name, str(value))

    def delenv(self, name, raising=True):
        self.delitem(os.environ, name, raising)

    def syspath_prepend(self, path):
        self.setattr(sys, "path", [str(path), *sys.path])

    def chdir(self, path):
        self.enter_context(contextlib.chdir(path))

    def context(self):
        return _MonkeyPatch()

    undo = contextlib.ExitStack.close


class _LegacyPath(Path):
    """The `py.path` that came before `pathlib`."""

    join, read, write, strpath = Path.joinpath, Path.read_text, Path.write_text, property(str)


class _Runnable(types.ModuleType):
    def __call__(self):
        runpy.run_path(self.__file__, run_name="__main__")


def program_fixture(name):
    """LearnPack gives tests the student's module by its name. Calling it runs the script."""

    @pytest.fixture(name=name)
    def program():
        module = _Runnable(name)
        module.__file__ = importlib.util.find_spec(name).origin
        module.__getattr__ = lambda attribute: getattr(importlib.import_module(name), attribute)
        return module

    return program


def capsys():
    capture = _Capture()
    with contextlib.redirect_stdout(capture.out), contextlib.redirect_stderr(capture.err):
        yield capture


def monkeypatch():
    with _MonkeyPatch() as patches:
        yield patches


BUILT_IN = [
    pytest.fixture(capsys),
    pytest.fixture(capsys, name="capfd"),
    pytest.fixture(monkeypatch),
    pytest.fixture(lambda: Path(tempfile.mkdtemp()), name="tmp_path"),
    pytest.fixture(lambda: _LegacyPath(tempfile.mkdtemp()), name="tmpdir"),
]
