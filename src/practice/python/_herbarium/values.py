"""Shows and compares the values that programs give."""

import math
from typing import cast

LONGEST = 1500

type Sequence = list[object] | tuple[object, ...]
type Table = dict[object, object]


def shown(value: object) -> str:
    try:
        text = repr(value)
    except Exception:
        text = f"<{type(value).__name__}>"
    return text if len(text) <= LONGEST else f"{text[:LONGEST]}…"


def is_plain(value: object, depth: int = 0) -> bool:
    """Whether it is made of Python's own types alone."""
    if isinstance(value, dict):
        value = [*cast("Table", value).items()]
    if isinstance(value, list | tuple | set | frozenset):
        return depth < 20 and all(is_plain(it, depth + 1) for it in cast("Sequence", value))
    return value is None or type(value) in (bool, int, float, complex, str, bytes)


def are_equal(expected: object, actual: object) -> bool:
    """As `==`, but two ways of computing a float may round differently."""
    if isinstance(expected, int | float) and isinstance(actual, int | float):
        is_inexact = float in (type(expected), type(actual)) and abs(expected) < 1e300 > abs(actual)
        is_close = is_inexact and math.isclose(expected, actual, abs_tol=1e-12)
        return expected == actual or is_close or repr(expected) == repr(actual)
    if type(expected) is not type(actual) or type(expected) not in (list, tuple, dict):
        return bool(expected == actual)
    if type(expected) is dict:
        first, second = cast("tuple[Table, Table]", (expected, actual))
        return first.keys() == second.keys() and all(
            are_equal(first[it], second[it]) for it in first
        )
    first, second = cast("tuple[Sequence, Sequence]", (expected, actual))
    return len(first) == len(second) and all(map(are_equal, first, second))
