"""Copies of values, which later code cannot change, and which two programs can be compared by."""

import itertools
from collections.abc import Collection, Iterator, Mapping, Set
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import cast

from ..values import shown

DEEPEST = 12
MOST_YIELDED = 200


@dataclass(frozen=True)
class New:
    """An object as an input: the call that makes it."""

    name: str
    arguments: tuple[Value, ...]

    def __repr__(self) -> str:
        return f"{self.name}({', '.join(map(repr, self.arguments))})"


@dataclass(frozen=True, eq=False)
class Instance:
    """An object as a result: its public attributes."""

    name: str
    fields: dict[str, Value]
    #: Its `repr`, if it has no attributes to show.
    text: str | None = None

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={value!r}" for name, value in self.fields.items())
        return self.text or f"{self.name}({fields})"


type Items = list[Value] | tuple[Value, ...] | set[Value]
type Value = None | bool | int | float | str | bytes | Items | dict[Value, Value] | New | Instance


def snapshot(value: object, known: Mapping[int, New] = {}, depth: int = 0) -> Value:
    """`known` tells, by their ids, how some objects were made."""
    try:
        return _copy(value, known, depth)
    except Exception:
        return Instance(type(value).__name__, {}, shown(value))


def _copy(value: object, known: Mapping[int, New], depth: int) -> Value:
    def inner(item: object) -> Value:
        return snapshot(item, known, depth + 1)

    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, int | float | bytes | None):
        return value
    if isinstance(value, Decimal | Fraction):
        return float(value)
    name = type(value).__name__
    if id(value) in known:
        return known[id(value)]
    if depth > DEEPEST:
        return Instance(name, {}, "…")
    if isinstance(value, Mapping):
        pairs = cast("Mapping[object, object]", value).items()
        return {inner(key): inner(item) for key, item in pairs}
    is_standard = not hasattr(value, "__dict__") or isinstance(value, list | tuple)
    if isinstance(value, Collection) and is_standard:
        items = map(inner, cast("Collection[object]", value))
        if isinstance(value, Set) and name != "dict_items":
            return set(items)
        return tuple(items) if isinstance(value, tuple) else list(items)
    whole = cast("object", value)
    if not hasattr(whole, "__dict__") or callable(whole):
        return Instance(name, {}, shown(whole))
    public = {key: it for key, it in vars(whole).items() if not key.startswith("_")}
    return Instance(name, {key: snapshot(it, known, depth + 4) for key, it in public.items()})


def used_up(value: object) -> object:
    """What a generator yields, or any other value as it is."""
    if isinstance(value, Iterator) and not hasattr(cast("object", value), "read"):
        return list(itertools.islice(cast("Iterator[object]", value), MOST_YIELDED))
    return cast("object", value)


def parts_of(value: Value) -> Iterator[Value]:
    """A value, and all that it holds at any depth."""
    yield value
    held = value.arguments if isinstance(value, New) else value
    if isinstance(held, dict):
        held = [*held, *held.values()]
    if isinstance(held, list | tuple | set):
        for item in held:
            yield from parts_of(item)


def is_writable(value: Value) -> bool:
    """Whether its `repr` is code that makes it again."""
    return not any(
        isinstance(it, Instance) or (isinstance(it, float) and it - it != 0)
        for it in parts_of(value)
    )
