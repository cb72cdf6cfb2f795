"""What all kinds of input have in common."""

from dataclasses import dataclass, field
from random import Random
from typing import Literal, Protocol

from ..snapshots import Value
from ..source import Source
from ..statement import Statement

#: A way in which an input is unlike the examples, and so may lie outside what was asked.
type Oddity = Literal[
    "zero",
    "one",
    "negative",
    "negativeItem",
    "decimal",
    "large",
    "beyondLimit",
    "empty",
    "single",
    "repeated",
    "unsorted",
    "uneven",
    "oblong",
    "backwards",
    "negativeResult",
    "capitals",
    "symbols",
    "coded",
    "otherWord",
    "unstatedWord",
]


@dataclass(frozen=True)
class Context:
    """What is known of an exercise before anything runs."""

    statement: Statement
    source: Source


@dataclass(frozen=True)
class Lead:
    """What suggests a change to a value."""

    chance: Random
    #: The other values of its trial, which it may be meant to meet.
    neighbours: list[Value] = field(default_factory=list[Value])
    #: The two sides of a comparison that the trial has led to.
    gap: tuple[float, float] | None = None

    def neighbour[T](self, kind: type[T]) -> T | None:
        found = [it for it in self.neighbours if type(it) is kind and isinstance(it, kind)]
        return self.chance.choice(found) if found else None


class Shape(Protocol):
    """The values that one parameter or one question takes."""

    def draw(self, chance: Random) -> Value: ...

    def vary(self, value: Value, lead: Lead) -> Value:
        """A value that is one change away."""
        ...

    def oddities(self, value: Value) -> set[Oddity]: ...
