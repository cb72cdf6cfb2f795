"""Shows a difference between an answer and the solution."""

from ..advice import advice_on_lines
from ..cases import Advice, Behaviour, Result
from ..program import Program
from ..transcript import first_difference, text_of
from ..values import shown
from .judging.findings import Finding, Pair
from .meter import Runaway
from .trials import Outcome


def failure_of(pair: Pair, answer: Program, finding: Finding, advice: Advice | None) -> Result:
    expected, actual = pair.expected, pair.actual
    wanted, got = (_behaviour_of(it, pair) for it in (expected, actual))
    difference = first_difference(expected.lines, actual.lines)
    # Where the wording is free, the first line that differs may be right.
    is_worded_alike = difference and any(
        first.text == second.text for first, second in zip(expected.lines, actual.lines)
    )
    if difference and expected.lines and (is_worded_alike or len(expected.lines) == 1):
        wanted["differsAt"], got["differsAt"] = difference
        if finding is Finding.WRONG and not actual.error:
            advice = advice or advice_on_lines(expected.lines, actual.lines, difference)
    is_explained = advice == "otherQuestions" or isinstance(actual.error, Runaway)
    return {
        "status": "failed" if finding is Finding.WRONG else "unsure",
        "expected": wanted,
        "got": got if actual.lines or not actual.error else None,
        "error": None if is_explained else answer.describe(actual.error),
        "advice": advice,
    }


def _behaviour_of(outcome: Outcome, pair: Pair) -> Behaviour:
    behaviour: Behaviour = {"output": text_of(outcome.lines) or None}
    sides = (pair.expected, pair.actual)
    changed = {
        rank
        for side in sides
        for rank, (before, after) in enumerate(zip(side.before, side.after))
        if repr(before) != repr(after)
    }
    if changed:
        behaviour["leaves"] = "\n".join(
            shown(it) for at, it in enumerate(outcome.after) if at in changed
        )
    if outcome is pair.expected and outcome.error:
        behaviour["value"] = f"raise {type(outcome.error).__name__}"
    elif outcome.code and (outcome.value is not None or not (outcome.lines or changed)):
        behaviour["value"] = shown(outcome.value)
    return behaviour
