"""Compares the numbers and the words that two programs have computed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...texts import are_alike
from ..statement import Statement
from .findings import OPEN, SAME, WRONG, Finding
from .lines import TOKEN, is_number, stems_of

#: As far as 3.14 is from π, once squared or so.
ROUGHLY = 0.002
#: How many of what an answer prints are looked at for a fact that is written otherwise.
MOST_TRIED = 25


def compare_facts(expected: str, actual: str, statement: Statement) -> Finding:
    if expected == actual:
        return SAME
    if not (is_number(expected) and is_number(actual)):
        is_near = expected.casefold() == actual.casefold() and not statement.mentions("capitals")
        return OPEN if is_near else WRONG
    wanted, given = float(expected), float(actual)
    decimals = [len(it.partition(".")[2]) for it in (expected, actual)]
    is_told = statement.mentions("decimals")
    if not any(decimals):
        return OPEN if int(wanted) == int(given) and "0" in expected[0] + actual[0] else WRONG
    if math.isclose(wanted, given, rel_tol=1e-9, abs_tol=1e-9):
        lacks_zeros = expected.endswith("0") and decimals[0] > max(decimals[1], 1)
        return OPEN if is_told and lacks_zeros else SAME
    if decimals[0] != decimals[1] and abs(wanted - given) <= 0.5001 * 10 ** -min(decimals):
        return OPEN if is_told or not min(decimals) else SAME
    is_near = all(decimals) and math.isclose(wanted, given, rel_tol=ROUGHLY) and wanted % 1 != 0
    return OPEN if is_near else WRONG


def compare_lines(expected: str, actual: str, statement: Statement) -> Finding:
    """For a line whose wording is shown. One example cannot show how every number is written."""
    if are_alike(expected, actual):
        return SAME
    wanted, given = TOKEN.findall(expected), TOKEN.findall(actual)
    gaps = [TOKEN.sub("0", it.rstrip()) for it in (expected, actual)]
    if not wanted or gaps[0].split() != gaps[1].split():
        return WRONG
    has_unit = any(it in ("0", "1") for it in wanted)

    def compare(first: str, second: str) -> Finding:
        if is_number(first) and is_number(second):
            finding = compare_facts(first, second, statement)
            is_padded = first.isdecimal() and second.isdecimal()
            return WRONG if finding and is_padded else finding
        is_plural = has_unit and stems_of((first,)) == stems_of((second,))
        return SAME if first == second or is_plural else WRONG

    return max(Finding(gaps[0] != gaps[1]), *map(compare, wanted, given))


@dataclass
class Tally:
    """How the facts of the solution are found among those of an answer."""

    #: The worst way in which one is found.
    finding: Finding
    missing: list[str]
    #: The answer's own results that stand for none of the solution's.
    extra: list[str]
    is_in_order: bool


def tally(
    expected: Sequence[str], said: Sequence[str], computed: Sequence[str], statement: Statement
) -> Tally:
    """`said` is all that the answer prints, of which it has `computed` a part."""
    result = Tally(SAME, [], list(computed), is_in_order=True)
    unused, last = dict(enumerate(said)), -1
    for fact in expected:
        later = (it for it in range(last + 1, len(said)) if unused.get(it) == fact)
        found = next(later, None)
        if found is None:
            ranks = sorted(unused, key=lambda it: (unused[it] != fact, it < last))
            near = (
                (compare_facts(fact, unused[it], statement), it < last, it)
                for it in ranks[:MOST_TRIED]
            )
            finding, _, found = min(near, default=(WRONG, False, 0))
            if finding is WRONG:
                result.missing.append(fact)
                continue
            result.finding = max(result.finding, finding)
        result.is_in_order &= found > last
        last, token = found, unused.pop(found)
        if token in result.extra:
            result.extra.remove(token)
    return result
