"""Turns the attempts of an answer into cases: those that pass, and the simplest that does not."""

from collections.abc import Sequence
from dataclasses import replace

from ..cases import Case
from .contest import Attempt, Contest
from .excuses import Excuses, Unsaid
from .judging.chance import Results, compare_chances, results_of
from .judging.findings import OPEN, SAME, WRONG
from .player import Player
from .reports import failure_of
from .trials import Trial


def compare(contest: Contest, trials: Sequence[tuple[Trial, bool]], unsaid: Unsaid) -> list[Case]:
    """The trials come from the simplest, each with whether it is asked for."""

    def case_of(attempt: Attempt) -> Case:
        pairs = attempt.pairs[: attempt.length or None]
        return contest.subject.case(attempt.trial, [it.expected for it in pairs])

    attempts = contest.attempt_all(trials)
    certain = [it for it in attempts if not it.draws_at_random]
    contest.judge(certain)
    attempts = certain + _judged_by_chance(contest, [it for it in attempts if it.draws_at_random])
    passed = [case_of(it) for it in attempts if it.finding is SAME]
    excuses = Excuses(contest)
    worst = _worst_of(attempts, excuses)
    if worst is None:
        has_result = any(it.expected.has_result() for each in attempts for it in each.pairs)
        return passed if has_result else []
    if worst.finding is WRONG and excuses.has_other_reading(worst, attempts, unsaid):
        worst.finding = OPEN
    if worst.finding is WRONG and not worst.draws_at_random and len(worst.pairs) > 1:
        worst = _shortened(worst, contest)
    failure = failure_of(worst.last_pair(), contest.answer, worst.finding, worst.advice)
    return [*passed, {**case_of(worst), **failure}]


def _worst_of(attempts: list[Attempt], excuses: Excuses) -> Attempt | None:
    """Excuses take runs of their own, so they are sought only for what might be shown."""
    worst: Attempt | None = None
    for attempt in sorted(attempts, key=lambda it: (-it.finding, it.length)):
        if attempt.finding <= (worst.finding if worst else SAME):
            break
        attempt.finding = min(attempt.finding, excuses.worst_for(attempt))
        if attempt.finding > (worst.finding if worst else SAME):
            worst = attempt
    return worst


def _shortened(worst: Attempt, contest: Contest) -> Attempt:
    """Without the calls that play no part in its failure."""
    for rank in reversed(range(len(worst.trial.moves))):
        moves = worst.trial.moves[:rank] + worst.trial.moves[rank + 1 :]
        trial = replace(worst.trial, moves=moves)
        shorter = contest.attempt(trial, trial, is_asked=True)
        contest.judge([shorter])
        known = {type(it.expected.error) for it in worst.pairs}
        is_valid = all(type(it.expected.error) in known for it in shorter.pairs)
        if is_valid and shorter.finding is WRONG:
            worst = shorter
    return worst


def _judged_by_chance(contest: Contest, attempts: list[Attempt]) -> list[Attempt]:
    """With one seed, an answer that draws as the solution does gives the same."""
    contest.judge(attempts)
    other = next((it for it in attempts if it.finding), None)
    if other is None:
        return attempts

    def results(player: Player) -> Results:
        return results_of(
            lambda seed: contest.subject.play(player, replace(other.trial, seed=seed))
        )

    if not isinstance(other.last_pair().actual.error, NameError | AttributeError):
        finding = compare_chances(results(contest.solution), results(contest.answer))
        other.finding = min(finding, WRONG if other.last_pair().is_asked else OPEN)
        other.advice = "otherChances"
    return [other]
