"""Prepares the packages of an exercise, and shows the figures that matplotlib draws."""

import base64
import contextlib
import importlib
import importlib.util
import io
import os
import sys
from collections.abc import Iterable
from typing import Protocol

from . import host
from .terminal import LiveTerminal

PYPLOT = "matplotlib.pyplot"
MOST_FIGURES = 50

_shown = 0


class _Figure(Protocol):
    def savefig(self, file: io.BytesIO, *, format: str, bbox_inches: str) -> None: ...


def prepare(modules: Iterable[str]) -> None:
    """Imports take seconds, which are then no part of the program's time or of its trace."""
    # The default backend wants a page to draw on.
    os.environ["MPLBACKEND"] = "agg"
    draws = importlib.util.find_spec("matplotlib") is not None
    for name in [*modules, *([PYPLOT] if draws else [])]:
        # The program meets the same error, and reports it.
        with contextlib.suppress(Exception):
            importlib.import_module(name)
    if pyplot := sys.modules.get(PYPLOT):
        vars(pyplot).update(show=show_figures, pause=show_figures)
        pyplot.Figure.show = show_figures


def show_figures(*args: object, **keywords: object) -> None:
    """Only the console shows them. Elsewhere they stay open, for tests to look at."""
    global _shown
    pyplot, terminal = sys.modules.get(PYPLOT), sys.stdout
    if not (pyplot and isinstance(terminal, LiveTerminal)):
        return
    terminal.flush()
    for number in pyplot.get_fignums():
        if not terminal.is_replaying and (_shown := _shown + 1) <= MOST_FIGURES:
            host.tell("figure", png=_encoded(pyplot.figure(number)))
    close_figures()


def close_figures() -> None:
    if pyplot := sys.modules.get(PYPLOT):
        pyplot.close("all")


def _encoded(figure: _Figure) -> str:
    image = io.BytesIO()
    figure.savefig(image, format="png", bbox_inches="tight")
    return base64.b64encode(image.getvalue()).decode()
