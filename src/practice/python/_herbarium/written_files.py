"""Tells which files a run has written, since the student cannot look in its folder."""

import codecs
import contextlib
import io
import os
from collections.abc import Mapping
from pathlib import Path
from typing import TypedDict

MOST_FILES = 10
MOST_BYTES = 100_000

#: By path, a digest of each file.
type Listing = Mapping[Path, int]


class WrittenFile(TypedDict):
    path: str
    bytes: int
    text: str | None
    isWhole: bool


def list_files(folder: Path) -> Listing:
    return {it: hash(it.read_bytes()) for it in sorted(folder.rglob("*")) if it.is_file()}


def files_written(folder: Path, before: Listing, start: Path) -> list[WrittenFile]:
    """Those that are new or have changed. Their paths are counted from `start`."""
    changed = [path for path, digest in list_files(folder).items() if before.get(path) != digest]
    return [_describe(path, start) for path in changed[:MOST_FILES]]


def flush_open_files(namespace: Mapping[str, object]) -> None:
    """Python does so when it ends, which many a program that forgets `close` relies on."""
    for value in namespace.values():
        if isinstance(value, io.TextIOWrapper | io.BufferedWriter):
            with contextlib.suppress(OSError, ValueError):
                value.flush()


def _describe(path: Path, start: Path) -> WrittenFile:
    data = path.read_bytes()
    is_whole = len(data) <= MOST_BYTES
    text = None
    with contextlib.suppress(UnicodeDecodeError):
        text = codecs.getincrementaldecoder("utf-8")().decode(data[:MOST_BYTES], is_whole)
    text = None if text and "\0" in text else text
    return WrittenFile(
        path=os.path.relpath(path, start), bytes=len(data), text=text, isWhole=is_whole
    )
