"""An input that is tried, and what a program does with it."""

from dataclasses import dataclass, field
from random import Random
from typing import Protocol

from ..cases import Case
from ..transcript import Line
from .inputs.shape import Oddity, Shape
from .player import Player
from .snapshots import Value, parts_of


@dataclass(eq=False)
class Action:
    """What takes values: a function, a method, or one `input()` of a script."""

    name: str
    parameters: dict[str, Shape]


@dataclass(frozen=True)
class Move:
    action: Action
    values: tuple[Value, ...]


@dataclass(frozen=True)
class Trial:
    """The lines that are typed to a script, or the calls that are made in turn."""

    moves: tuple[Move, ...]
    seed: int = 0

    def parts(self) -> list[Value]:
        return [part for move in self.moves for it in move.values for part in parts_of(it)]

    def text(self) -> str:
        return repr([(move.action.name, move.values) for move in self.moves])

    def complexity(self) -> tuple[int, int, str]:
        """Orders trials from the simplest to read."""
        values = " ".join(str(it) for move in self.moves for it in move.values)
        return len(self.moves), len(values), values


@dataclass
class Outcome:
    """What one run of a script, or one call, has done."""

    #: Outcomes of one name are worded alike.
    name: str
    #: The code of a call.
    code: str = ""
    lines: list[Line] = field(default_factory=list[Line])
    value: Value = None
    error: BaseException | None = None
    before: tuple[Value, ...] = ()
    #: The arguments once the call is over.
    after: tuple[Value, ...] = ()
    #: Whether its code only looks at an object.
    is_reading: bool = False
    #: If not, it uses a name that only the solution gives.
    is_asked: bool = True

    def has_result(self) -> bool:
        has_printed = any(it.answer is None for it in self.lines)
        has_changed = repr(self.before) != repr(self.after)
        return has_printed or has_changed or self.value is not None or self.error is not None

    def typed(self) -> list[str]:
        return [line.answer for line in self.lines if line.answer is not None]


class Subject(Protocol):
    """What is tried: a script, a function or a class."""

    name: str
    examples: list[Trial]

    def takes_input(self) -> bool:
        """As far as is known once it has been explored."""
        ...

    def draw(self, chance: Random) -> Trial: ...

    def rearrange(self, trial: Trial, chance: Random) -> Trial:
        """The same with other moves, or as it is if they cannot change."""
        ...

    def explore(self, player: Player, trial: Trial, chance: Random) -> tuple[Trial, list[Outcome]]:
        """Plays a trial while learning what the program does with it. Gives it as it was played."""
        ...

    def play(self, player: Player, trial: Trial) -> list[Outcome]: ...

    def oddities(self, trial: Trial) -> set[Oddity]:
        """Those of its values together, beside those of each."""
        ...

    def case(self, trial: Trial, outcomes: list[Outcome]) -> Case:
        """A case that has passed, and that shows a trial as far as the last of these outcomes."""
        ...
