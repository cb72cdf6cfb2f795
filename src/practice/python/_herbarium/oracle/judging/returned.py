"""Compares the values that two programs give."""

from ...values import are_equal
from ..snapshots import Instance, Value
from ..statement import Statement
from .facts import compare_facts
from .findings import OPEN, SAME, WRONG, Finding


def compare_values(expected: Value, actual: Value, statement: Statement) -> Finding:
    if are_equal(expected, actual):
        return SAME
    match expected, actual:
        case (Instance(), Instance()):
            return _compare_objects(expected, actual, statement)
        case (Instance(), _) | (_, Instance()):
            return WRONG if actual is None or expected is None else OPEN
        case (bool(), _) | (_, bool()):
            return WRONG
        case (float(), float()):
            # A rounding that the statement asks for is no detail.
            finding = compare_facts(_digits(expected), _digits(actual), statement)
            is_near = finding < WRONG and not statement.mentions("decimals")
            return OPEN if is_near and expected % 1 and actual % 1 else WRONG
        case (dict(), dict()) if expected.keys() == actual.keys():
            return max(compare_values(it, actual[key], statement) for key, it in expected.items())
        case (list() | tuple() | set(), list() | tuple() | set()) if len(expected) == len(actual):
            is_ordered = not isinstance(expected, set) and not isinstance(actual, set)
            first, second = (
                list(it) if is_ordered else sorted(it, key=repr) for it in (expected, actual)
            )
            items = (compare_values(*pair, statement) for pair in zip(first, second))
            return max([Finding(type(expected) is not type(actual)), *items])
        case _:
            return WRONG


def is_rearranged(expected: Value, actual: Value) -> bool:
    """Whether two lists hold the same, at any depth, whatever the order."""
    return isinstance(expected, list) and _without_order(expected) == _without_order(actual)


def _without_order(value: Value) -> str:
    return str(sorted(map(_without_order, value))) if isinstance(value, list) else repr(value)


def _compare_objects(expected: Instance, actual: Instance, statement: Statement) -> Finding:
    """An answer names as it likes the attributes that the statement does not."""
    common = [it for it in expected.fields if it in actual.fields]
    if not common:
        return SAME if repr(expected) == repr(actual) else OPEN
    return max(
        min(
            compare_values(expected.fields[it], actual.fields[it], statement),
            WRONG if statement.names(it) else OPEN,
        )
        for it in common
    )


def _digits(number: float) -> str:
    return f"{number:.12f}".rstrip("0").rstrip(".") if number - number == 0 else "none"
