"""Why an answer that differs from the solution may be right all the same."""

import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from .contest import Attempt, Contest
from .judging.findings import OPEN, SAME, WRONG, Finding
from .player import Player
from .snapshots import Value
from .trials import Move, Outcome, Trial
from .variants import OtherTies, Rounding

MOST_PERMUTED = 4
FLOAT = re.compile(r"\d+\.\d+(?:e-?\d+)?")


@dataclass(frozen=True)
class Unsaid:
    """What a statement leaves to the student."""

    #: Values that the solution works on.
    data: bool
    #: The order in which the inputs come.
    order: bool
    #: Their types, or how many a function takes.
    types: bool


class Excuses:
    def __init__(self, contest: Contest) -> None:
        self._contest, self._play = contest, contest.subject.play

    def worst_for(self, attempt: Attempt) -> Finding:
        """The worst that can be said of one difference, given what other right programs do."""
        expected, trial = _text_of([it.expected for it in attempt.pairs]), attempt.trial
        # It reads the clock.
        if _text_of(self._play(self._contest.solution, trial)) != expected:
            return OPEN
        nudged = (_text_of(self._play(it, trial)) for it in self._other_roundings)
        if any(_without_last_digits(it) != _without_last_digits(expected) for it in nudged):
            return SAME
        is_told = self._contest.context.statement.mentions("ties") or self._examples_break_ties
        return (
            WRONG if is_told or _text_of(self._play(self._other_ties, trial)) == expected else OPEN
        )

    def has_other_reading(self, worst: Attempt, attempts: list[Attempt], unsaid: Unsaid) -> bool:
        """Whether the answer may solve another exercise that the statement also describes."""
        if unsaid.data and not worst.last_pair().actual.error:
            return True
        # Where most dialogues differ, those of one length may be so by chance.
        others = sum(it.advice == "otherQuestions" for it in attempts)
        if unsaid.order and worst.advice != "otherQuestions" and others > len(attempts) / 2:
            return True
        errors = [it.last_pair().actual.error for it in attempts]
        mistyped = sum(isinstance(it, TypeError | AttributeError) for it in errors)
        if unsaid.types and mistyped > 0.7 * len(errors):
            return True
        return unsaid.order and self._takes_other_order(worst, attempts)

    def _takes_other_order(self, worst: Attempt, attempts: list[Attempt]) -> bool:
        count = len(_values_of(worst.trial))
        asked = [it for it in attempts if it.last_pair().is_asked]
        alike = [it.trial for it in asked if len(_values_of(it.trial)) == count]
        if count > MOST_PERMUTED or len(alike) < len(asked) / 2:
            return False
        trials = [worst.trial, *alike[:: len(alike) // 8 + 1]]
        for order in itertools.islice(itertools.permutations(range(count)), 1, None):
            if self._holds_in_order(trials, order) and self._holds_in_order(alike, order):
                return True
        return False

    def _holds_in_order(self, trials: list[Trial], order: Sequence[int]) -> bool:
        attempts = [self._contest.attempt(it, _permuted(it, order), True) for it in trials]
        self._contest.judge(attempts)
        is_in_step = all(it.is_in_step() for attempt in attempts for it in attempt.pairs)
        return is_in_step and all(it.finding < WRONG or not self.worst_for(it) for it in attempts)

    @cached_property
    def _other_roundings(self) -> list[Player]:
        return [Player(self._contest.solution, Rounding(it)) for it in (1, -1)]

    @cached_property
    def _other_ties(self) -> Player:
        return Player(self._contest.solution, OtherTies())

    @cached_property
    def _examples_break_ties(self) -> bool:
        players = (self._contest.solution, self._other_ties)
        return any(
            len({_text_of(self._play(it, example)) for it in players}) > 1
            for example in self._contest.subject.examples
        )


def _values_of(trial: Trial) -> list[Value]:
    return [it for move in trial.moves for it in move.values]


def _permuted(trial: Trial, order: Sequence[int]) -> Trial:
    values = iter([_values_of(trial)[it] for it in order])
    moves = (Move(it.action, tuple(itertools.islice(values, len(it.values)))) for it in trial.moves)
    return Trial(tuple(moves), trial.seed)


def _text_of(outcomes: list[Outcome]) -> str:
    return repr([(it.lines, it.value, it.after, type(it.error)) for it in outcomes])


def _without_last_digits(text: str) -> str:
    return FLOAT.sub(lambda it: f"{float(it[0]):.8g}", text)
