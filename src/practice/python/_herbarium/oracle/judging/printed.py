"""Compares what two programs print: to the letter where it is shown, else by its facts."""

from collections import Counter
from collections.abc import Sequence

from .findings import OPEN, SAME, WRONG, Finding
from .free_wording import compare_free, tally_of
from .lines import TOKEN
from .messages import compare_messages
from .shown_wording import compare_shown
from .sides import Sides


def compare_printed(sides: Sides, are_asked: Sequence[bool]) -> list[Finding]:
    """A finding for each input."""
    splits, ranks = sides.splits, range(len(sides.splits))
    if all(it.is_same for it in splits):
        return [SAME for _ in splits]
    changing = [it for run in sides.solution.runs for it in sides.solution.changing(run)]
    if changing and not any(TOKEN.search(it.text) for it in changing):
        return [_compare_drawings(it, sides) for it in ranks]
    found = [
        SAME if it.is_same else max(compare_shown(it, sides), compare_free(it, sides))
        for it in splits
    ]
    forms = list(zip(sides.solution.signatures, sides.answer.signatures))
    # Where both word an input as they do others on which they agree, a lacking fact is wrong.
    agreed = Counter(form for form, finding in zip(forms, found) if finding is SAME)
    for rank in (it for it in ranks if found[it] is OPEN and agreed[forms[it]] > 1):
        if (facts := tally_of(splits[rank], sides)) and facts.missing:
            found[rank] = WRONG
    # A result of 1 may have a message of its own, for the sake of grammar.
    plural = [it for it in ranks if "1" not in sides.solution.computed(sides.solution.runs[it])]
    for some, worst in ((plural, OPEN), ([it for it in plural if are_asked[it]], WRONG)):
        for rank, finding in zip(some, compare_messages([forms[it] for it in some])):
            if not splits[rank].is_same:
                found[rank] = max(found[rank], min(finding, worst))
    return found


def _compare_drawings(rank: int, sides: Sides) -> Finding:
    expected, actual = (
        [it.text.rstrip() for it in voice.runs[rank] if not TOKEN.search(it.text)]
        for voice in (sides.solution, sides.answer)
    )
    if expected == actual:
        return SAME
    # Nothing may say how it is drawn, nor with what.
    is_own_drawing = sum(it.is_same for it in sides.splits) < 2 and len(expected) == len(actual)
    has_other_ink = bool({*"".join(actual)} - {*"".join(expected), " "})
    return OPEN if (is_own_drawing or has_other_ink) and not sides.sampled else WRONG
