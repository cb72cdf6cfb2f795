"""Runs statements as a notebook does, which shows their values."""

import ast
import re

from .program import execute
from .transcript import Recorder


class Cells:
    """A program has no cells, so the saved `text` tells where one ends and what it shows."""

    def __init__(self, text: str, recorder: Recorder) -> None:
        self._text = text
        self._lines = {line.rstrip() for line in text.split("\n")}
        self._recorder = recorder

    def execute(self, statement: ast.stmt, namespace: dict[str, object], file: str) -> None:
        namespace.setdefault("display", self._show)
        if isinstance(statement, ast.Expr):
            self._show(eval(compile(ast.Expression(statement.value), file, "eval"), namespace))
        else:
            execute(statement, namespace, file)
        if self._recorder.unfinished.rstrip() in self._lines - {""}:
            self._recorder.show("\n")

    def _show(self, value: object) -> None:
        """Only the last value of a cell is saved, so each one is optional."""
        if value is not None:
            self._recorder.show(f"{self._as_saved(value)}\n", is_optional=True)

    def _as_saved(self, value: object) -> str:
        """IPython spreads a long value over several lines, and names a type plainly."""
        written = repr(value)
        if isinstance(value, type) and value.__name__ in self._lines:
            return value.__name__
        if isinstance(value, str) and f'"{value}"' in self._lines:
            return f'"{value}"'
        spread = re.search(r",\s+".join(map(re.escape, written.split(", "))), self._text)
        return spread[0] if spread else written
