"""Plays the solution and an answer on the same trials, and has each pair of outcomes judged."""

import random
import re
from collections.abc import Sequence
from dataclasses import dataclass

from .. import host
from ..cases import Advice
from .inputs.shape import Context
from .judging.findings import OPEN, SAME, WRONG, Finding, Pair
from .judging.judge import Judge
from .meter import Runaway
from .player import Player
from .source import Source
from .trials import Subject, Trial

#: An answer gets these steps, and this many times those of the solution.
LEAST_STEPS, STEP_FACTOR = 30_000, 30
MOST_RUNAWAYS = 2
#: With such a number going in, or coming out, a right answer may be too slow or go too deep.
LARGE_INPUT, LARGE_RESULT = (
    re.compile(r"(?<![.\d])(?:[6-9]\d|\d{3})"),
    re.compile(r"(?<![.\d])\d{5}"),
)


@dataclass
class Attempt:
    trial: Trial
    pairs: list[Pair]
    draws_at_random: bool
    finding: Finding = SAME
    #: How many of its pairs lead up to that finding.
    length: int = 0
    advice: Advice | None = None

    def last_pair(self) -> Pair:
        return self.pairs[self.length - 1]


@dataclass(frozen=True)
class Contest:
    subject: Subject
    solution: Player
    answer: Player
    context: Context
    #: The lines of the samples.
    shown: list[str]

    def attempt_all(self, trials: Sequence[tuple[Trial, bool]]) -> list[Attempt]:
        """Each trial comes with whether it is asked for. Those that only take long are left out."""
        attempts, runaways = list[Attempt](), 0
        for trial, is_asked in trials:
            attempt = self.attempt(trial, trial, is_asked)
            errors = [type(it.actual.error) for it in attempt.pairs]
            if not {Runaway, RecursionError} & {*errors} or self._is_endless(attempt):
                attempts.append(attempt)
            elif not attempts:
                attempts.append(attempt)
                for pair in attempt.pairs:
                    pair.is_asked = False
            runaways += Runaway in errors
            if runaways > MOST_RUNAWAYS:
                break
        return attempts

    def attempt(self, trial: Trial, played: Trial, is_asked: bool) -> Attempt:
        """The answer is given `played`."""
        expected = self.subject.play(self.solution, trial)
        draws_at_random = random.random() != random.Random(trial.seed).random()
        host.tell("trying", given=self.subject.case(trial, expected)["given"])
        self.answer.most_steps = LEAST_STEPS + STEP_FACTOR * self.solution.meter.steps
        actual = self.subject.play(self.answer, played)
        return Attempt(
            trial, [Pair(*it, is_asked) for it in zip(expected, actual)], draws_at_random
        )

    def judge(self, attempts: list[Attempt]) -> None:
        """Gives each its finding."""
        groups: dict[str, list[Pair]] = {}
        for pair in (it for attempt in attempts for it in attempt.pairs):
            groups.setdefault(pair.expected.name, []).append(pair)
        own = Source(self.answer.code, without_main_block=self.subject.name != "")
        judges = {name: Judge(it, self.context, own, self.shown) for name, it in groups.items()}
        for attempt in attempts:
            for length, pair in enumerate(attempt.pairs, 1):
                judge = judges[pair.expected.name]
                finding = min(judge.findings[pair], _worst_for(pair))
                if finding > attempt.finding:
                    attempt.finding, attempt.length = finding, length
                    attempt.advice = judge.advice.get(pair)
                # What follows a call that has failed tells nothing more.
                if finding and pair.actual.error:
                    break

    def _is_endless(self, attempt: Attempt) -> bool:
        meter = self.answer.meter
        is_stopped = meter.steps > self.answer.most_steps
        results = [(it.expected.value, it.expected.lines) for it in attempt.pairs]
        is_large = LARGE_INPUT.search(str(attempt.trial.parts())) or LARGE_RESULT.search(
            str(results)
        )
        is_quick = self.solution.meter.steps < LEAST_STEPS / 100
        return is_quick and not is_large and (meter.turns > meter.steps / 10 or not is_stopped)


def _worst_for(pair: Pair) -> Finding:
    """An answer may name or keep in its own way what the statement does not write as code."""
    expected, actual = pair.expected, pair.actual
    is_lacking = isinstance(actual.error, AttributeError)
    if not expected.is_asked and expected.is_reading:
        sides = (expected.value, actual.value)
        is_plain = any(all(isinstance(it, kind) for it in sides) for kind in (str, int | float))
        if is_lacking or not is_plain:
            return SAME
    return WRONG if pair.is_asked and (expected.is_asked or not is_lacking) else OPEN
