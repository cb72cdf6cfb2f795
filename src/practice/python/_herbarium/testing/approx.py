"""`pytest.approx` for numbers, and for flat lists, tuples and dictionaries."""

import math
from collections.abc import Mapping, Sized
from decimal import Decimal
from numbers import Complex
from typing import NoReturn, cast

from .subset import Partial, no_other_arguments, refuse_feature

SCALARS = (int, float, complex, str, type(None))


class approx(Partial):
    #: numpy then leaves the comparison to this class.
    __array_ufunc__ = None

    @no_other_arguments
    def __init__(
        self,
        expected: object,
        rel: float | None = None,
        abs: float | None = None,
        nan_ok: bool = False,
    ) -> None:
        self.expected, self._relative, self._absolute, self._nan_ok = expected, rel, abs, nan_ok
        for value in _items(expected).values():
            if not isinstance(value, SCALARS):
                refuse_feature(f"approx: {type(value).__name__}")
        if not all(it is None or (type(it) in (int, float) and it >= 0) for it in (rel, abs)):
            refuse_feature("approx: rel, abs")

    def __repr__(self) -> str:
        return f"approx({self.expected!r})"

    def __bool__(self) -> NoReturn:
        raise AssertionError("approx() must be compared with a value")

    def __eq__(self, actual: object) -> bool:
        if hasattr(actual, "__array_interface__") and not isinstance(actual, SCALARS):
            refuse_feature(f"approx: {type(actual).__name__}")
        expected = _items(self.expected)
        if isinstance(self.expected, SCALARS):
            return self._is_near(expected[0], actual)
        if isinstance(self.expected, dict):
            if not isinstance(actual, Mapping):
                return False
            found = dict(cast("Mapping[object, object]", actual))
        elif isinstance(actual, Sized):
            found = _items(list(cast("list[object]", actual)))
        else:
            return False
        has_keys = found.keys() == expected.keys()
        return has_keys and all(self._is_near(it, found[key]) for key, it in expected.items())

    def _is_near(self, expected: object, actual: object) -> bool:
        if isinstance(expected, bool):
            return actual is expected
        if actual == expected:
            return True
        if not (isinstance(expected, Complex) and isinstance(actual, Complex | Decimal)):
            return False
        wanted, found = cast("complex", expected), cast("complex", actual)
        if not math.isfinite(abs(wanted)):
            return self._nan_ok and math.isnan(abs(wanted)) and math.isnan(abs(found))
        return abs(wanted - found) <= self._tolerance(abs(wanted))

    def _tolerance(self, size: float) -> float:
        # An absolute tolerance that is given alone replaces the relative one.
        if self._relative is None and self._absolute is not None:
            return self._absolute
        relative = 1e-6 if self._relative is None else self._relative
        return max(relative * size, 1e-12 if self._absolute is None else self._absolute)


def _items(value: object) -> dict[object, object]:
    if isinstance(value, dict):
        return cast("dict[object, object]", value)
    is_row = isinstance(value, list | tuple)
    return dict(enumerate(cast("list[object]", value) if is_row else [value]))
