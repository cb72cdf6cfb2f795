"""Compares programs that draw at random, by how often each result comes."""

from collections import Counter
from collections.abc import Callable

from ..trials import Outcome
from .findings import OPEN, SAME, WRONG, Finding
from .lines import TOKEN, is_number

DRAWS = 300
#: A result that comes less often than this may be missed by a right answer.
OFTEN = 12
#: The share of draws by which two right programs seldom differ.
USUAL_DISTANCE = 0.22

type Results = Counter[str]


def results_of(play: Callable[[int], list[Outcome]]) -> Results:
    """`play` takes a seed. It stops early if there are too many results to know them all."""
    results: Results = Counter()
    for seed in range(DRAWS):
        results[_result_of(play(seed)[-1])] += 1
        if len(results) > DRAWS // OFTEN:
            break
    return results


def compare_chances(expected: Results, actual: Results) -> Finding:
    """An answer may draw in its own way, so only what is plainly other can be wrong."""
    if expected.total() < DRAWS:
        return OPEN
    if expected.keys() == actual.keys():
        distance = (expected - actual).total() / DRAWS
        return SAME if distance < USUAL_DISTANCE else OPEN
    is_known_whole = min(expected.values()) >= OFTEN
    are_numbers = all(it.lstrip("-").isdecimal() for it in (*expected, *actual))
    return WRONG if is_known_whole and are_numbers and expected & actual else OPEN


def _result_of(outcome: Outcome) -> str:
    if outcome.error:
        return type(outcome.error).__name__
    if outcome.value is not None:
        return repr(outcome.value)
    text = " ".join(it.text.strip() for it in outcome.lines if it.answer is None)
    return " ".join(filter(is_number, TOKEN.findall(text))) or text
