"""Writes values in a few characters, without running any code of the program."""

import enum
import itertools
import re
import sys
from collections.abc import Collection, Mapping
from typing import cast

LONGEST_TEXT = 120
MOST_ITEMS = 8
#: `repr` refuses an integer of more than 4,300 digits.
MOST_BITS = 14_000

BRACKETS: dict[type, str] = {list: "[]", tuple: "()", set: "{}", dict: "{}"}
ADDRESS = re.compile(r" at 0x[0-9a-f]+")


def brief(value: object, depth: int = 0) -> str:
    """As `repr`, but short."""
    brackets = BRACKETS.get(type(value))
    if not brackets or not value:
        return _cut(_whole(value))
    if depth == 2:
        return "…".join(brackets)
    items = cast(Collection[object], value)
    shown = [brief(it, depth + 1) for it in itertools.islice(items, MOST_ITEMS)]
    if type(value) is dict:
        values = cast(Mapping[object, object], value).values()
        shown = [f"{key}: {brief(it, depth + 1)}" for key, it in zip(shown, values, strict=False)]
    end = ", …" if len(items) > MOST_ITEMS else "," * (brackets == "()" and len(items) == 1)
    return (", ".join(shown) + end).join(brackets)


def is_course_object(value: object) -> bool:
    """Whether its class comes from the program or from its course, and not from a library."""
    module = sys.modules.get(type(value).__module__)
    file = str(getattr(module, "__file__", ""))
    return (module is None or file.startswith("/course/")) and not isinstance(value, enum.Enum)


def _whole(value: object) -> str:
    if type(value) is str:
        return repr(value[:LONGEST_TEXT])
    if type(value) is int and value.bit_length() > MOST_BITS:
        return f"<int of {value.bit_length()} bits>"
    if not is_course_object(value):
        try:
            return ADDRESS.sub("", repr(value)).replace("/course/", "")
        except Exception:
            pass
    return f"<{type(value).__name__} object>"


def _cut(text: str) -> str:
    return text if len(text) <= LONGEST_TEXT else f"{text[:LONGEST_TEXT]}…"
