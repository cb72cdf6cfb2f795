"""The JavaScript that has started this interpreter."""

import json
import os

from pyodide.ffi import can_run_sync, run_sync

_host = None
_last_tried = ""


def connect(host):
    global _host
    _host = host


def tell(kind, **fields):
    global _last_tried
    if kind == "trying":
        _last_tried = str(fields["given"])
    _host.tell(_encode(kind=kind, **fields))


def last_tried() -> str:
    """The case under way, as the notice `trying` has called it."""
    return _last_tried


def end(kind, **fields):
    _host.end(_encode(kind=kind, **fields))


def read(is_secret: bool = False) -> str | None:
    """Waits for a line, or gives None at the end of the input."""
    if not can_run_sync():
        end("paused", isSecret=is_secret)
        # Unlike an exception, this gets past a bare `except:`.
        os._exit(0)
    tell("input", isSecret=is_secret)
    return run_sync(_host.read())


def _encode(**fields):
    return json.dumps(_without_none(fields))


def _without_none(data):
    if isinstance(data, list):
        return [_without_none(item) for item in data]
    if isinstance(data, dict):
        return {key: _without_none(value) for key, value in data.items() if value is not None}
    return data
