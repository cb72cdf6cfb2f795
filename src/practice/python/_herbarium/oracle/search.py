"""Looks for inputs that take the solution down each branch and to both sides of each comparison."""

import ast
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from random import Random

from ..program import Program
from ..transcript import text_of
from .inputs.shape import Context, Lead, Oddity
from .player import Player
from .probe import Probe, Probing, Trace
from .snapshots import parts_of
from .trials import Move, Outcome, Subject, Trial

#: The search ends after this share of its runs has brought nothing new.
PATIENCE = 0.3
FIRST_DRAWS = 40
STEPS_PER_RUN = 1500
STEPS_PER_EXAMPLE = 50_000
STEPS_FOR_EACH_RUN_ALLOWED = 120
LONGEST_OUTPUT = 2500


@dataclass(eq=False)
class Find:
    """A trial on which the solution ends well, or raises an exception on purpose."""

    trial: Trial
    trace: Trace
    outcomes: list[Outcome]
    is_example: bool
    oddities: set[Oddity] = field(default_factory=set[Oddity])

    def features(self) -> list[Hashable]:
        """A boundary shows a slip only on a path where it decides something."""
        trace, path = self.trace, hash(frozenset(self.trace.branches))
        return [
            *(("branch", it) for it in trace.branches),
            *(("boundary", it) for it in trace.boundaries),
            *(("detail", it) for it in trace.details),
            ("moves", min(len(self.trial.moves), 4)),
            ("path", path),
            *(("path", path, it) for it in trace.boundaries if it[1] == 0),
        ]


class Search:
    def __init__(self, solution: Program, context: Context) -> None:
        self._player, self._probe = Player(solution, Probing()), Probe()
        # A slow or recursive answer needs more room than the solution.
        self._player.deepest = 110
        self._context = context
        nodes = context.source.nodes
        self._raising_lines = {
            line
            for it in nodes
            if isinstance(it, ast.Raise | ast.Assert)
            for line in range(it.lineno, (it.end_lineno or 0) + 1)
        }
        self._has_chance = "random" in solution.code

    def run(self, subject: Subject, runs: int) -> list[Find]:
        chance, finds = Random(0), dict[str, Find]()
        best: dict[Hashable, Find] = {}
        steps = last_news = 0
        for rank in range(len(subject.examples) + runs):
            is_example = rank < len(subject.examples)
            if is_example:
                trial = subject.examples[rank]
            elif rank < FIRST_DRAWS or not best or chance.random() < 0.25:
                trial = subject.draw(chance)
                trial = replace(trial, seed=rank) if self._has_chance else trial
            else:
                trial = _changed(chance.choice([*best.values()]), subject, chance)
            find = self._try(subject, trial, chance, is_example or rank == 0)
            steps += min(self._player.meter.steps, STEPS_PER_RUN)
            if find and finds.setdefault(f"{find.trial.text()}{trial.seed}", find) is find:
                find.is_example, find.oddities = is_example, self._oddities(subject, find)
                for feature in find.features():
                    if feature not in best or len(find.oddities) < len(best[feature].oddities):
                        best[feature], last_news = find, rank
            is_fixed = not (self._has_chance or subject.takes_input())
            if is_fixed and rank >= len(subject.examples):
                break
            is_spent = (
                steps > runs * STEPS_FOR_EACH_RUN_ALLOWED or rank - last_news > runs * PATIENCE
            )
            if is_spent and not is_example:
                break
        # By now, more is known of what each input is.
        shown = {it for find in finds.values() if find.is_example for it in find.oddities}
        for find in finds.values():
            find.oddities = self._oddities(subject, find) - (
                shown & {"backwards", "negativeResult"}
            )
        return list(finds.values())

    def _try(
        self, subject: Subject, trial: Trial, chance: Random, may_be_long: bool
    ) -> Find | None:
        self._probe.start()
        self._player.most_steps = STEPS_PER_EXAMPLE if may_be_long else STEPS_PER_RUN
        if subject.name:
            # Loading runs a main block, whose branches are none of this trial's.
            _ = self._player.loaded
        trace = self._probe.start()
        trial, outcomes = subject.explore(self._player, trial, chance)
        if not all(self._is_meant(it.error) for it in outcomes):
            return None
        if not may_be_long and any(len(text_of(it.lines)) > LONGEST_OUTPUT for it in outcomes):
            return None
        return Find(trial, trace, outcomes, is_example=False)

    def _is_meant(self, error: BaseException | None) -> bool:
        if error is None or self._context.statement.names(type(error).__name__):
            return True
        place = error.__traceback__
        while place and place.tb_next:
            place = place.tb_next
        is_own = place and place.tb_frame.f_code.co_filename == str(self._player.file)
        is_raised = place and is_own and place.tb_lineno in self._raising_lines
        return bool(is_raised) and isinstance(error, Exception)

    def _oddities(self, subject: Subject, find: Find) -> set[Oddity]:
        found = subject.oddities(find.trial)
        named: dict[str, float] = {}
        pairs = self._context.statement.terms["ordered"]
        for move in find.trial.moves:
            for (name, shape), value in zip(move.action.parameters.items(), move.values):
                found |= shape.oddities(value)
                if str(value).removeprefix("-").replace(".", "", 1).isdecimal():
                    named[name] = float(str(value))
            if any(named[low] > named[high] for low, high in pairs if {low, high} <= {*named}):
                found.add("backwards")
        if find.trace.counts_backwards:
            found.add("backwards")
        if not found & {"negative", "negativeItem"} and any(map(_has_negative, find.outcomes)):
            found.add("negativeResult")
        return found


def _has_negative(outcome: Outcome) -> bool:
    """Where nothing negative is given, as when change is worked out of too small a sum."""
    if any("-" in str(it) for it in (*outcome.before, *outcome.typed())):
        return False
    if isinstance(outcome.value, int | float) and outcome.value < 0:
        return outcome.value != -1
    return any(
        it[:1] == "-" and it[1:2].isdecimal() for line in outcome.lines for it in line.text.split()
    )


def _changed(find: Find, subject: Subject, chance: Random) -> Trial:
    trial = find.trial
    places = [(at, rank) for at, move in enumerate(trial.moves) for rank in range(len(move.values))]
    if not places or chance.random() < 0.15:
        return subject.rearrange(trial, chance)
    gaps = find.trace.gaps
    gap = chance.choice(gaps) if gaps and chance.random() < 0.55 else None
    # A value that is itself a side of the comparison is the likeliest to close its gap.
    sides = {f"{it:g}" for it in gap or ()}
    compared = [(at, rank) for at, rank in places if str(trial.moves[at].values[rank]) in sides]
    at, rank = chance.choice(compared if compared and chance.random() < 0.6 else places)
    move = trial.moves[at]
    others = (trial.moves[it].values[index] for it, index in places if (it, index) != (at, rank))
    neighbours = [part for value in others for part in parts_of(value)] or trial.parts()
    lead = Lead(chance, neighbours, gap)
    values = list(move.values)
    values[rank] = [*move.action.parameters.values()][rank].vary(values[rank], lead)
    moves = (*trial.moves[:at], Move(move.action, tuple(values)), *trial.moves[at + 1 :])
    return Trial(moves, trial.seed)
