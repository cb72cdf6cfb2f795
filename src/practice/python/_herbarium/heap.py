"""Describes the values of a program at one moment. Two names for one list get one number."""

import collections
import itertools
from collections.abc import Collection, Iterable, Mapping
from typing import TypedDict, cast

from .brief import brief, is_course_object
from .expressions import attributes_of

MOST_ITEMS = 40
MOST_COMPOUNDS = 120

#: A text, or the number of a compound.
type Value = str | int

LAYOUTS: dict[type, str] = {
    list: "sequence",
    tuple: "sequence",
    collections.deque: "sequence",
    set: "set",
    frozenset: "set",
    dict: "mapping",
}


class Compound(TypedDict):
    type: str
    layout: str
    isMutable: bool
    items: list[tuple[str, Value]]
    more: int


class Heap:
    def __init__(self) -> None:
        #: How many values it has described in all.
        self.work = 0
        self._numbers: dict[int, int] = {}
        # Python gives the `id` of a dead object to a new one.
        self._kept_alive: list[object] = []
        self._told: dict[int, Compound] = {}
        self._reached: dict[int, object] = {}

    def refer(self, value: object) -> Value:
        """`changes` then describes it, if it is a compound."""
        self.work += 1
        is_compound = isinstance(value, tuple(LAYOUTS)) or is_course_object(value)
        number = self._numbers.get(id(value), len(self._numbers))
        if not is_compound or (
            number not in self._reached and len(self._reached) >= MOST_COMPOUNDS
        ):
            return brief(value)
        if self._numbers.setdefault(id(value), number) == len(self._kept_alive):
            self._kept_alive.append(value)
        self._reached[number] = value
        return number

    def changes(self) -> dict[int, Compound]:
        """Those that differ, of the compounds referred to since the last call and in them."""
        found: dict[int, Compound] = {}
        while len(found) < len(self._reached):
            for number, value in list(self._reached.items())[len(found) :]:
                found[number] = self._describe(value)
        self._reached = {}
        changed = {number: it for number, it in found.items() if self._told.get(number) != it}
        self._told |= changed
        return changed

    def _describe(self, value: object) -> Compound:
        layout, size, items = _contents(value)
        shown = [(label, self.refer(it)) for label, it in itertools.islice(items, MOST_ITEMS)]
        return Compound(
            type=type(value).__name__,
            layout=layout,
            isMutable=not isinstance(value, tuple | frozenset),
            items=shown,
            more=size - len(shown),
        )


def _contents(value: object) -> tuple[str, int, Iterable[tuple[str, object]]]:
    """It calls the methods of the built-in class, since a program may have replaced them."""
    base = next((it for it in LAYOUTS if isinstance(value, it)), None)
    if base is None:
        attributes = attributes_of(value)
        return "object", len(attributes), attributes.items()
    size = cast(type[Collection[object]], base).__len__(cast(Collection[object], value))
    if base is dict:
        owner = collections.OrderedDict if isinstance(value, collections.OrderedDict) else dict
        entries = cast(type[Mapping[object, object]], owner).items(
            cast(Mapping[object, object], value)
        )
        return "mapping", size, ((brief(key), it) for key, it in entries)
    items = cast(type[Iterable[object]], base).__iter__(cast(Iterable[object], value))
    return LAYOUTS[base], size, ((str(rank), it) for rank, it in enumerate(items))
