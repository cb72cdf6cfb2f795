"""Compares the lines that may be worded freely, by what has been computed for them."""

import re
from collections import Counter

from .facts import Tally, tally
from .findings import OPEN, SAME, WRONG, Finding
from .lines import TOKEN, Said
from .sides import Sides, Split

COMMA_IN_NUMBER = re.compile(r"(?<=\d),(?=\d)")


def compare_free(split: Split, sides: Sides) -> Finding:
    solution, answer = sides.solution, sides.answer
    expected, actual = solution.changing(split.free), answer.changing(split.own)
    wanted, given = (sorted(it.words for it in lines if it.words) for lines in (expected, actual))
    # An answer that uses the solution's own words can be held to them.
    is_borrowed = solution.has_wording(actual)
    if not expected:
        return WRONG if is_borrowed and given else OPEN if actual and sides.sampled else SAME
    if not (split.own or split.given):
        return WRONG if answer.has_wording(expected) or not any(answer.runs) else OPEN
    if sides.ignores_input():
        return WRONG
    is_alike = is_borrowed and answer.has_wording(expected)
    if is_borrowed and wanted != given:
        is_asked = bool(wanted) and all(sides.statement.says(" ".join(it)) for it in wanted)
        if (is_alike and given) or (is_asked and any(it.is_same for it in sides.splits)):
            return WRONG
    return _compare_facts(split, sides, is_alike)


def tally_of(split: Split, sides: Sides) -> Tally | None:
    """None if there is nothing to look for. A comma may part numbers, or stand within one."""
    expected = sides.solution.changing(split.free)
    wanted = sides.solution.computed(expected)
    if not (sides.solution.computes or sides.solution.has_messages):
        # A greeting has nothing to compare but the name that it repeats.
        wanted = [fact for it in expected for fact in it.facts]
    text = "\n".join(it.text for it in split.own)
    # What the solution prints without computing it is no extra either.
    others = Counter(fact for it in split.free for fact in it.facts) - Counter(wanted)
    computed = [*(Counter(sides.answer.computed(split.own)) - others).elements()]
    found = tally(wanted, TOKEN.findall(text), computed, sides.statement)
    for point in (".", "") if found.missing and COMMA_IN_NUMBER.search(text) else ():
        other = tally(wanted, TOKEN.findall(COMMA_IN_NUMBER.sub(point, text)), [], sides.statement)
        found = found if other.missing else other
    return found if wanted else None


def _compare_facts(split: Split, sides: Sides, is_alike: bool) -> Finding:
    found = tally_of(split, sides)
    if found is None:
        return SAME if sides.solution.computes or sides.solution.has_messages else OPEN
    if found.missing:
        return WRONG if is_alike or len(found.missing) == len(found.extra) else OPEN
    expected = sides.solution.changing(split.free)
    count = len(sides.solution.computed(expected))
    if not found.is_in_order:
        return sides.for_other_order() if is_alike and count > 2 else OPEN
    if found.extra and sides.solution.computes:
        return WRONG if is_alike else OPEN
    # Bare numbers have only their layout to tell them apart, and the statement may give it.
    wanted, given = _layout_of(expected), _layout_of(split.own)
    is_bare = count > 1 and not any(it.words for it in expected)
    has_other_layout = wanted != given if is_alike else len(wanted) != len(given)
    return OPEN if is_bare and has_other_layout else found.finding


def _layout_of(lines: list[Said]) -> list[str]:
    return [TOKEN.sub("0", it.text.strip()) for it in lines if it.facts]
