"""Stands in for pytest, unless the site has the real one. These names are all that it knows."""

from typing import NoReturn

from _herbarium.testing.approx import approx
from _herbarium.testing.capture import CaptureFixture
from _herbarium.testing.fixtures import fixture
from _herbarium.testing.marks import MarkGenerator, param
from _herbarium.testing.monkeypatch import MonkeyPatch
from _herbarium.testing.outcomes import fail, importorskip, skip, xfail
from _herbarium.testing.raising import raises, warns
from _herbarium.testing.subset import is_special, refuse_feature

__all__ = [
    "CaptureFixture",
    "MonkeyPatch",
    "approx",
    "fail",
    "fixture",
    "importorskip",
    "main",
    "mark",
    "param",
    "raises",
    "skip",
    "warns",
    "xfail",
]

mark = MarkGenerator()


def main(*args: object, **keywords: object) -> int:
    """The checks run the tests themselves."""
    return 0


def __getattr__(name: str) -> NoReturn:
    if is_special(name):
        raise AttributeError(name)
    refuse_feature(name)
