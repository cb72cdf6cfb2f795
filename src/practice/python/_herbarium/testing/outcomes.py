"""The ways in which a test ends itself. None is an `Exception`, which it might catch."""

import importlib
from types import ModuleType
from typing import NoReturn

from .subset import no_other_arguments, refuse


class Failed(BaseException):
    pass


class XFailed(Failed):
    pass


class Skipped(BaseException):
    may_skip_module = False


@no_other_arguments
def fail(reason: str = "", pytrace: bool = True) -> NoReturn:
    raise Failed(reason)


@no_other_arguments
def xfail(reason: str = "") -> NoReturn:
    raise XFailed(reason)


@no_other_arguments
def skip(reason: str = "", *, allow_module_level: bool = False) -> NoReturn:
    skipped = Skipped(reason)
    skipped.may_skip_module = allow_module_level
    raise skipped


for _function, _exception in (fail, Failed), (xfail, XFailed), (skip, Skipped):
    vars(_function)["Exception"] = _exception


@no_other_arguments
def importorskip(modname: str, *, reason: str | None = None) -> ModuleType:
    """It never skips: the teacher's own Python may well have the module."""
    try:
        return importlib.import_module(modname)
    except ModuleNotFoundError as error:
        refuse(error.name or modname)
