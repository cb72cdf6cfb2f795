"""How one program words its results, as all its runs show."""

import re
from collections import Counter
from collections.abc import Sequence

from ...transcript import Line
from ..source import Source
from .lines import TOKEN, Said, is_number, read_line, stems_of

QUESTION = re.compile(r".*[?:>？：]\s*")
#: With fewer runs, that a line never changes says nothing.
ENOUGH_RUNS = 3

type Wording = tuple[str, ...]
#: A wording, how many facts it has, and the rank of one.
type Place = tuple[Wording, int, int]


class Voice:
    """`givens` has, for each run, the text of what the program was given."""

    def __init__(self, runs: Sequence[list[Line]], givens: Sequence[str], source: Source) -> None:
        always = _in_every([{it.text for it in run if it.is_optional} for run in runs])
        self.runs = [
            [read_line(it.text, source) for it in run if _is_result(it, always)] for run in runs
        ]
        self.wordings = {line.words for run in self.runs for line in run}
        has_enough = len(set(givens)) >= ENOUGH_RUNS
        #: Titles, menus and rules.
        self.fixed = _in_every([{it.text for it in run} for run in self.runs] if has_enough else [])
        forms = [{(it.words, len(it.facts)) for it in run} for run in self.runs]
        self._usual_forms = _in_every(forms if has_enough else [])
        self._given = [TOKEN.findall(it) for it in givens]
        self._uncomputed = self._find_uncomputed(source)
        self.computes = any(map(self.computed, self.runs))
        #: The messages of each run, whatever their facts.
        self.signatures = [
            frozenset(stems_of(it.words) for it in run if it.words) for run in self.runs
        ]
        self.has_messages = len(set(self.signatures)) > 1

    def computed(self, lines: Sequence[Said]) -> list[str]:
        """Their facts, without those that repeat an input or stand in the wording."""
        return [
            fact
            for line in lines
            if line.text not in self.fixed
            for rank, fact in enumerate(line.facts)
            if (line.words, len(line.facts), rank) not in self._uncomputed
        ]

    def changing(self, lines: Sequence[Said]) -> list[Said]:
        return [it for it in lines if it.text not in self.fixed]

    def has_wording(self, lines: Sequence[Said]) -> bool:
        """Whether it words a line as each of these, on some input."""
        return all(it.words in self.wordings for it in lines)

    def _find_uncomputed(self, source: Source) -> set[Place]:
        echoes: dict[Place, set[int]] = {}
        values: dict[Place, Counter[str]] = {}
        for run, given in zip(self.runs, self._given):
            ranks: dict[object, set[int]] = {}
            for rank, token in enumerate(given):
                ranks.setdefault(_value_of(token), set()).add(rank)
            for line in run:
                for rank, fact in enumerate(line.facts):
                    place, found = (line.words, len(line.facts), rank), ranks.get(_value_of(fact))
                    echoes[place] = echoes.get(place, found or set()) & (found or set())
                    values.setdefault(place, Counter())[fact] += 1
        constant = {
            place: min(seen) for place, seen in values.items() if len(seen) == 1 and place[0]
        }
        written = {
            place
            for place, fact in constant.items()
            if _value_of(fact) in source.written_numbers or place[:2] in self._usual_forms
        }
        return written | {place for place, ranks in echoes.items() if ranks}


def _is_result(line: Line, always: set[str]) -> bool:
    """A question may be printed on the line above its answer."""
    is_question = line.is_optional and (line.text in always or QUESTION.fullmatch(line.text))
    return line.answer is None and line.text.strip() != "" and not is_question


def _in_every[T](sets: list[set[T]]) -> set[T]:
    return sets[0].intersection(*sets) if sets else set()


def _value_of(token: str) -> object:
    return float(token) if is_number(token) else token
