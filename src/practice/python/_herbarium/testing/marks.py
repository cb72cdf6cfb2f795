"""Marks, and the rows of `parametrize`."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, cast

from .subset import Partial, is_special, no_other_arguments, refuse_feature

#: These change how tests run, in pytest or in a common plugin. An unknown mark is only a label.
UNSUPPORTED = {
    *("filterwarnings", "parameterize", "parameterise", "parametrise"),
    *("anyio", "asyncio", "dependency", "flaky", "order", "repeat", "run"),
}


@dataclass(frozen=True)
class Mark(Partial):
    name: str
    args: tuple[object, ...] = ()
    kwargs: Mapping[str, object] = field(default_factory=dict[str, object])

    def __call__(self, *args: object, **kwargs: object) -> object:
        marked = args[0] if len(args) == 1 and not kwargs else None
        if not callable(marked) and not isinstance(marked, classmethod):
            return Mark(self.name, self.args + args, {**self.kwargs, **kwargs})
        target: object = getattr(args[0], "__func__", args[0])
        if not (inspect.isfunction(target) or isinstance(target, type)):
            refuse_feature(f"mark.{self.name}: {type(target).__name__}")
        if target.__name__ == "<lambda>" and not self.args:
            refuse_feature(f"mark.{self.name}: lambda")
        setattr(target, "pytestmark", [*own_marks(vars(target)), self])  # noqa: B010
        return args[0]

    def apply[R](self, function: Callable[..., R]) -> R:
        return function(*self.args, **self.kwargs)


class MarkGenerator:
    def __getattr__(self, name: str) -> Mark:
        if is_special(name):
            raise AttributeError(name)
        return Mark(name)


def own_marks(names: Mapping[str, object]) -> list[Mark]:
    return _as_marks(names.get("pytestmark", ()))


def _as_marks(given: object) -> list[Mark]:
    """One mark may stand for a list of them."""
    marks = list(cast("list[object]", given)) if isinstance(given, list | tuple) else [given]
    if not all(isinstance(it, Mark) for it in marks):
        refuse_feature("pytestmark")
    return cast("list[Mark]", marks)


class Row(NamedTuple):
    values: Sequence[object]
    marks: list[Mark]


@no_other_arguments
def param(*values: object, marks: object = (), id: str | None = None) -> Row:
    if not isinstance(cast("object", id), str | None):
        refuse_feature("param: id")
    return Row(values, _as_marks(marks))


class Table(NamedTuple):
    names: Sequence[str]
    rows: list[Row]


@no_other_arguments
def parametrize(
    argnames: str | Sequence[str], argvalues: Iterable[object], *, ids: object = None
) -> Table:
    is_text = isinstance(argnames, str)
    names = [it.strip() for it in argnames.split(",")] if is_text else argnames
    is_bare = is_text and len(names) == 1
    rows = [
        it if isinstance(it, Row) else Row([it] if is_bare else cast("list[object]", it), [])
        for it in argvalues
    ]
    if any(len(row.values) != len(names) for row in rows) or not _are_ids(ids, rows):
        refuse_feature("parametrize")
    return Table(names, rows)


def _are_ids(ids: object, rows: list[Row]) -> bool:
    if callable(ids):
        # It only names the tests, but pytest collects none if it raises.
        for value in (value for row in rows for value in row.values):
            ids(value)
        return True
    if not isinstance(ids, list | tuple):
        return ids is None
    texts = cast("list[object]", ids)
    return len(texts) == len(rows) and all(isinstance(it, str | int | None) for it in texts)


class Expectation(NamedTuple):
    is_skipped: bool
    may_fail: bool
    must_fail: bool


def expectation_of(marks: list[Mark]) -> Expectation:
    for name in UNSUPPORTED.intersection(it.name for it in marks):
        refuse_feature(f"mark.{name}")
    skips = [it.apply(skip if it.name == "skip" else skipif) for it in marks if it.name in SKIPS]
    failures = [it for it in marks if it.name == "xfail" and it.apply(xfail)]
    is_strict = bool(failures and failures[0].kwargs.get("strict"))
    return Expectation(any(skips), bool(failures), is_strict)


SKIPS = ("skip", "skipif")


@no_other_arguments
def skip(reason: str = "") -> bool:
    return True


@no_other_arguments
def skipif(condition: object, *, reason: str) -> bool:
    if isinstance(condition, str):
        refuse_feature(f"condition: {condition!r}")
    return bool(condition)


@no_other_arguments
def xfail(*conditions: object, reason: str | None = None, strict: bool = False) -> bool:
    if conditions and reason is None:
        refuse_feature("xfail: reason")
    return not conditions or any(skipif(it, reason="") for it in conditions)
