"""What the solution and an answer print on the same inputs, sorted by what the statement shows."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...texts import are_alike
from ...transcript import Line
from ..inputs.shape import Context
from ..source import Source
from .findings import OPEN, SAME, WRONG, Finding
from .lines import Said, read_line, stems_of
from .voices import Voice

type Runs = Sequence[list[Line]]


@dataclass(frozen=True)
class Split:
    """The lines of one input."""

    #: Those of the solution and of the answer whose wording is shown.
    wanted: list[Said]
    given: list[Said]
    #: Their others.
    free: list[Said]
    own: list[Said]
    is_same: bool


class Sides:
    """`givens` tells each input, and `shown` are the lines of the samples."""

    def __init__(
        self,
        runs: tuple[Runs, Runs],
        givens: Sequence[str],
        context: Context,
        answer: Source,
        shown: Sequence[str],
    ) -> None:
        self.statement = context.statement
        self.solution = Voice(runs[0], givens, context.source)
        self.answer = Voice(runs[1], givens, answer)
        self.sampled = {read_line(it, context.source).words for it in shown if it.strip()}
        lines = {it.pattern: it for run in self.solution.runs for it in run if it.words}
        quoted = {it.words for it in lines.values() if self.statement.quotes(it.pattern)}
        self._shown = self.sampled | quoted
        self.splits = [*map(self._split, self.solution.runs, self.answer.runs)]

    def unshown(self) -> list[str]:
        """An example of each message that an answer may word as it likes."""
        lines = {it.words: it.text for split in self.splits[::-1] for it in split.free if it.words}
        return [it for it in lines.values() if it not in self.solution.fixed]

    def ignores_input(self) -> bool:
        """Whether the answer prints the same on every input, and the solution does not."""
        wanted, given = ({repr(run) for run in it.runs} for it in (self.solution, self.answer))
        return len(given) == 1 < len(wanted) and bool(self.answer.runs[0])

    def for_other_order(self) -> Finding:
        if self.statement.mentions("anyOrder"):
            return SAME
        return WRONG if self.sampled or self.statement.mentions("sorted", "order") else OPEN

    def _is_shown(self, line: Said) -> bool:
        is_singular = "1" in line.facts and stems_of(line.words) in map(stems_of, self._shown)
        return line.words in self._shown or is_singular

    def _split(self, expected: list[Said], actual: list[Said]) -> Split:
        texts = {it.text for it in expected if self._is_shown(it)}
        is_given = {it.text for it in actual if it.text in texts or self._is_shown(it)}
        return Split(
            wanted=[it for it in expected if it.text in texts],
            given=[it for it in actual if it.text in is_given],
            free=[it for it in expected if it.text not in texts],
            own=[it for it in actual if it.text not in is_given],
            is_same=len(expected) == len(actual)
            and all(are_alike(a.text, b.text) for a, b in zip(expected, actual)),
        )
