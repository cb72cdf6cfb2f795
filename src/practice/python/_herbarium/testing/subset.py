"""How the stand-in for pytest refuses what it does not know."""

import functools
import inspect
from annotationlib import Format
from collections.abc import Callable
from typing import NoReturn

from ..errors import Unsupported

#: A test may catch the exception, so each refusal is also kept here.
_refusals: list[Unsupported] = []


def refuse(lacking: str) -> NoReturn:
    """The test that is running counts as not run, whatever it does next."""
    _refusals.append(Unsupported(lacking))
    raise _refusals[-1]


def refuse_feature(feature: str) -> NoReturn:
    refuse(f"pytest ({feature})")


def take_refusal() -> Unsupported | None:
    """The first one since this was last called."""
    first = next(iter(_refusals), None)
    _refusals.clear()
    return first


def signature_of(function: Callable[..., object]) -> inspect.Signature:
    """Python evaluates annotations on the way, and they may name any of pytest's types."""
    count = len(_refusals)
    signature = inspect.signature(function, annotation_format=Format.STRING)
    del _refusals[count:]
    return signature


def is_special(name: str) -> bool:
    """Python looks such names up on any object, and must be told that they are absent."""
    return name.startswith("__") and name != "__version__"


class Partial:
    """Stands for an object of pytest's that has more attributes."""

    def __getattr__(self, name: str) -> NoReturn:
        if is_special(name):
            raise AttributeError(name)
        refuse_feature(f"{type(self).__name__}.{name}")


def no_other_arguments[**P, R](function: Callable[P, R]) -> Callable[P, R]:
    """For a function that takes more arguments in pytest."""
    signature = signature_of(function)

    @functools.wraps(function)
    def checked(*args: P.args, **keywords: P.kwargs) -> R:
        try:
            signature.bind(*args, **keywords)
        except TypeError:
            unknown = [name for name in keywords if name not in signature.parameters]
            refuse_feature(f"{function.__name__}: {', '.join(unknown) or '…'}")
        return function(*args, **keywords)

    return checked
