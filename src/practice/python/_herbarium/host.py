"""The JavaScript that has started this interpreter."""

import json
import os
from collections.abc import Awaitable
from typing import Protocol, cast

from pyodide.ffi import can_run_sync, run_sync


class Host(Protocol):
    """What `runJob` gives. A notice and an ending travel as JSON."""

    def tell(self, notice: str, /) -> None: ...
    def end(self, ending: str, /) -> None: ...
    def read(self) -> Awaitable[str | None]: ...


_host: Host
_last_tried = ""


def connect(host: Host) -> None:
    global _host
    _host = host


def tell(kind: str, **fields: object) -> None:
    global _last_tried
    if kind == "trying":
        _last_tried = str(fields["given"])
    _host.tell(_encode(kind=kind, **fields))


def last_tried() -> str:
    """The case under way, as the notice `trying` has called it."""
    return _last_tried


def end(kind: str, **fields: object) -> None:
    _host.end(_encode(kind=kind, **fields))


def read(is_secret: bool = False) -> str | None:
    """Waits for a line, or gives None at the end of the input."""
    if not can_run_sync():
        end("paused", isSecret=is_secret)
        # Unlike an exception, this gets past a bare `except:`.
        os._exit(0)
    tell("input", isSecret=is_secret)
    return run_sync(_host.read())


def _encode(**fields: object) -> str:
    return json.dumps(_without_none(fields))


def _without_none(data: object) -> object:
    if isinstance(data, list):
        return [_without_none(item) for item in cast(list[object], data)]
    if isinstance(data, dict):
        fields = cast(dict[object, object], data).items()
        return {key: _without_none(value) for key, value in fields if value is not None}
    return data
