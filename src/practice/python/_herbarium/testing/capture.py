"""Where tests print, and the fixtures that read it."""

import contextlib
import io
import os
import sys
from collections.abc import Buffer, Generator
from typing import ClassVar, NamedTuple
from unittest import mock

from ..terminal import Flood
from .subset import Partial, refuse_feature

#: pytest has no limit, so this one is only for a loop without end.
MOST_BYTES = 5_000_000


class _Bytes(io.BytesIO):
    def write(self, data: Buffer, /) -> int:
        if self.tell() > MOST_BYTES:
            raise Flood
        return super().write(data)


class Stream(io.TextIOWrapper):
    def __init__(self) -> None:
        self.bytes = _Bytes()
        super().__init__(self.bytes, encoding="utf-8", newline="", write_through=True)

    def getvalue(self) -> str:
        """Tests that expect the `--buffer` of unittest read this from `sys.stdout`."""
        return self.bytes.getvalue().decode(errors="replace")

    def take(self) -> str:
        text = self.getvalue()
        self.seek(0)
        self.truncate()
        return text


class CaptureResult(NamedTuple):
    out: str
    err: str


class CaptureFixture(Partial):
    current: ClassVar[CaptureFixture | None] = None

    def __init__(self) -> None:
        self.streams = Stream(), Stream()

    def __class_getitem__(cls, item: object) -> type:
        return cls

    def readouterr(self) -> CaptureResult:
        return CaptureResult(*(stream.take() for stream in self.streams))

    @contextlib.contextmanager
    def disabled(self) -> Generator[None]:
        with mock.patch.multiple(sys, stdout=Stream(), stderr=Stream()):
            yield


def reset_streams() -> None:
    """pytest does so before the set-up of a test, its call and its teardown."""
    sys.stdout, sys.stderr = (CaptureFixture.current or CaptureFixture()).streams


def capsys() -> Generator[CaptureFixture]:
    if CaptureFixture.current:
        refuse_feature("capsys, capfd")
    CaptureFixture.current = CaptureFixture()
    reset_streams()
    yield CaptureFixture.current
    CaptureFixture.current = None


def capfd() -> Generator[CaptureFixture]:
    """It also gets what goes past `sys.stdout`."""
    write = os.write

    def write_captured(descriptor: int, data: bytes) -> int:
        stream = dict(enumerate(capture.streams, 1)).get(descriptor)
        return stream.bytes.write(data) if stream else write(descriptor, data)

    with (
        contextlib.contextmanager(capsys)() as capture,
        mock.patch.multiple(sys, __stdout__=capture.streams[0], __stderr__=capture.streams[1]),
        mock.patch.object(os, "write", write_captured),
    ):
        yield capture
