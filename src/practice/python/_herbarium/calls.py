"""Runs the solution's main block on the functions and classes of a program, and notes its calls."""

import ast
import copy
import functools
import sys
from dataclasses import dataclass, field

from .program import DEFINITIONS
from .transcript import first_difference, text_of
from .values import are_equal, is_plain, shown

MOST_CALLS = 500


@dataclass
class Call:
    text: str
    lines: list = field(default_factory=list)
    value: object = None
    is_comparable: bool = True
    error: BaseException | None = None

    def agrees_with(self, other):
        """What is printed counts only if the solution prints, so that a trace is no mistake."""
        return (
            type(self.error).__name__ == type(other.error).__name__
            and (not self.is_comparable or are_equal(self.value, other.value))
            and not (self.lines and first_difference(self.lines, other.lines))
        )

    def behaviour(self):
        value = shown(self.value) if self.value is not None or not self.lines else None
        if self.error is not None:
            value = f"raise {type(self.error).__name__}"
        return {"output": text_of(self.lines) or None, "value": value}


class Tracer:
    """Its `stand_ins` are the given definitions, whose outermost calls it notes."""

    def __init__(self, definitions):
        self.calls = []
        self.stand_ins = {name: self._trace(name, it) for name, it in definitions.items()}
        self._is_calling = False

    def _trace(self, name, function):
        if isinstance(function, type) or not callable(function):
            return function

        @functools.wraps(function)
        def traced(*args, **keywords):
            if self._is_calling or len(self.calls) >= MOST_CALLS:
                return function(*args, **keywords)
            written = [*map(shown, args), *(f"{key}={shown(it)}" for key, it in keywords.items())]
            call = Call(f"{name}({', '.join(written)})")
            self.calls.append(call)
            return self._note(call, lambda: function(*args, **keywords))

        return traced

    def _note(self, call, action):
        printed = getattr(sys.stdout, "lines", [])
        start = len(printed)
        self._is_calling = True
        try:
            value = action()
        except BaseException as error:
            call.error = error
            raise
        finally:
            self._is_calling = False
            call.lines = printed[start:]
        call.is_comparable = is_plain(value)
        call.value = copy.deepcopy(value) if call.is_comparable else value
        return value


def main_block(code):
    """The statements of a program that are neither definitions nor imports."""
    others = (*DEFINITIONS, ast.Import, ast.ImportFrom)
    tree = ast.parse(code)
    body = tree.body[1:] if ast.get_docstring(tree) is not None else tree.body
    return "\n".join(ast.get_source_segment(code, it) for it in body if not isinstance(it, others))
