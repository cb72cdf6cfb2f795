"""`pytest.raises` and `pytest.warns`."""

import contextlib
import re
import traceback
import warnings
from collections.abc import Generator, Iterator
from types import TracebackType
from typing import Self, cast

from .outcomes import Failed
from .subset import Partial, no_other_arguments, refuse_feature

type Pattern = str | re.Pattern[str]
type Kinds = tuple[type[BaseException], ...]


class ExceptionInfo(Partial):
    value: BaseException

    def __init__(self, expected: Kinds, pattern: Pattern | None) -> None:
        self._expected, self._pattern = expected, pattern

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> bool:
        if error is None:
            raise Failed(f"DID NOT RAISE {_names(self._expected)}")
        if not isinstance(error, self._expected):
            return False
        vars(self).update(value=error, type=kind, typename=type(error).__name__, tb=trace)
        return self._pattern is None or self.match(self._pattern)

    def __repr__(self) -> str:
        if "value" not in vars(self):
            return f"raises({_names(self._expected)})"
        length = len(list(traceback.walk_tb(self.value.__traceback__)))
        return f"<ExceptionInfo {self.value!r} tblen={length}>"

    def match(self, regexp: Pattern) -> bool:
        text = "\n".join([str(self.value), *getattr(self.value, "__notes__", ())])
        if not re.search(regexp, text):
            raise AssertionError(f"{text!r} does not match {regexp!r}")
        return True


def raises(expected_exception: object = None, *call: object, **keywords: object) -> ExceptionInfo:
    expected = _kinds(expected_exception, BaseException, "raises")
    if not call:
        pattern = cast("Pattern | None", keywords.pop("match", None))
        if keywords:
            refuse_feature(f"raises: {', '.join(keywords)}")
        return ExceptionInfo(expected, pattern)
    function, *args = call
    if not callable(function):
        refuse_feature("raises: …")
    with ExceptionInfo(expected, None) as caught:
        function(*args, **keywords)
    return caught


class WarningsRecorder(Partial):
    def __init__(self, caught: list[warnings.WarningMessage]) -> None:
        self.list = caught

    def __len__(self) -> int:
        return len(self.list)

    def __getitem__(self, rank: int) -> warnings.WarningMessage:
        return self.list[rank]

    def __iter__(self) -> Iterator[warnings.WarningMessage]:
        return iter(self.list)


@no_other_arguments
@contextlib.contextmanager
def warns(
    expected_warning: object = Warning, *, match: Pattern | None = None
) -> Generator[WarningsRecorder]:
    expected = _kinds(expected_warning, Warning, "warns")
    with warnings.catch_warnings(record=True, action="always") as caught:
        try:
            yield WarningsRecorder(caught)
        except Exception:
            _require_warning(caught, expected, match)
            raise
    _require_warning(caught, expected, match)


def _require_warning(
    caught: list[warnings.WarningMessage], expected: Kinds, pattern: Pattern | None
) -> None:
    texts = [str(it.message) for it in caught if issubclass(it.category, expected)]
    if not any(re.search(pattern or "", text) for text in texts):
        raise Failed(f"DID NOT WARN {_names(expected)}")


def _kinds(given: object, base: type[BaseException], feature: str) -> Kinds:
    kinds = cast("tuple[object, ...]", given) if isinstance(given, tuple) else (given,)
    if not kinds or not all(isinstance(it, type) and issubclass(it, base) for it in kinds):
        refuse_feature(f"{feature}: {given!r}")
    return cast("Kinds", kinds)


def _names(kinds: Kinds) -> str:
    return ", ".join(kind.__name__ for kind in kinds)
