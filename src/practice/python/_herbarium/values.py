"""Shows and compares the values that programs give."""

import math

LONGEST = 1500


def shown(value):
    try:
        text = repr(value)
    except Exception:
        text = f"<{type(value).__name__}>"
    return text if len(text) <= LONGEST else f"{text[:LONGEST]}…"


def is_plain(value, depth=0):
    """Whether two right answers must give equal values, as they need not with objects of their own."""
    if isinstance(value, dict):
        value = [*value, *value.values()]
    if isinstance(value, (list, tuple, set, frozenset)):
        return depth < 20 and all(is_plain(item, depth + 1) for item in value)
    return value is None or type(value) in (bool, int, float, complex, str, bytes)


def are_equal(expected, actual):
    """As `==`, but two ways of computing a float may round differently."""
    if isinstance(expected, float) and isinstance(actual, (int, float)):
        return math.isclose(expected, actual, abs_tol=1e-12) or repr(expected) == repr(actual)
    if isinstance(expected, (list, tuple)) and isinstance(actual, type(expected)):
        return len(expected) == len(actual) and all(map(are_equal, expected, actual))
    if isinstance(expected, dict) and isinstance(actual, dict):
        return expected.keys() == actual.keys() and all(
            are_equal(value, actual[key]) for key, value in expected.items()
        )
    return bool(expected == actual)
