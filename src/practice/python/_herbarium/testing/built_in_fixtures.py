"""The fixtures of pytest that the tests of a first course use."""

import os
import tempfile
from collections.abc import Callable, Generator
from pathlib import Path

from .capture import capfd, capsys
from .monkeypatch import MonkeyPatch
from .subset import Partial, no_other_arguments, refuse_feature


class LocalPath(Partial, os.PathLike[str]):
    """The `py.path` that came before `pathlib`."""

    def __init__(self, path: Path) -> None:
        self._path, self.strpath = path, str(path)

    def __fspath__(self) -> str:
        return self.strpath

    __str__ = __fspath__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, str | LocalPath | Path) and self.strpath == str(other)

    def __add__(self, other: object) -> LocalPath:
        refuse_feature("LocalPath +")

    @no_other_arguments
    def join(self, *names: str) -> LocalPath:
        return LocalPath(Path(os.path.normpath("/".join(map(str, [self, *names])))))

    __truediv__ = join

    @no_other_arguments
    def read(self) -> str:
        return self._path.read_text()

    @no_other_arguments
    def write(self, data: object) -> None:
        self._path.write_text(data.decode() if isinstance(data, bytes) else str(data))


def monkeypatch() -> Generator[MonkeyPatch]:
    with MonkeyPatch.context() as patches:
        yield patches


def tmp_path() -> Path:
    return Path(tempfile.mkdtemp())


def tmpdir(tmp_path: Path) -> LocalPath:
    return LocalPath(tmp_path)


BUILT_IN: list[Callable[..., object]] = [capsys, capfd, monkeypatch, tmp_path, tmpdir]
