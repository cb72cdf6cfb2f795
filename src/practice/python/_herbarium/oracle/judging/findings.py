"""How far an answer is from the solution on one input."""

from dataclasses import dataclass
from enum import IntEnum

from ..trials import Outcome


class Finding(IntEnum):
    SAME = 0
    #: It differs where the statement may allow that.
    OPEN = 1
    WRONG = 2


SAME, OPEN, WRONG = Finding.SAME, Finding.OPEN, Finding.WRONG


@dataclass(eq=False)
class Pair:
    """What the solution and the answer have done with the same input."""

    expected: Outcome
    actual: Outcome
    #: Whether that input is one that the statement asks for.
    is_asked: bool

    def is_in_step(self) -> bool:
        """Whether both have ended well, after as many questions."""
        has_error = self.expected.error or self.actual.error
        return not has_error and len(self.expected.typed()) == len(self.actual.typed())
