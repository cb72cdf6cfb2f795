"""Names the usual reasons why a beginner's result differs. The page has the words for them."""

import re

from .cases import Advice
from .transcript import Line


def advice_on_lines(
    expected: list[Line], actual: list[Line], difference: tuple[int, int]
) -> Advice | None:
    wanted, printed = (
        lines[rank] if rank < len(lines) else None
        for lines, rank in zip((expected, actual), difference)
    )
    if wanted and wanted.answer is not None and all(it.answer is None for it in actual):
        return "asksNothing"
    if printed is None:
        return "endsEarly" if actual else None
    if printed.text.strip() == "None":
        return "givesNone"
    if wanted is None:
        return "goesOn"
    return "nearMiss" if _letters(wanted) == _letters(printed) else None


def advice_on_values(expected: object, actual: object) -> Advice | None:
    if actual is None and expected is not None:
        return "givesNone"
    is_one_text = isinstance(expected, str) != isinstance(actual, str)
    return "textOrNumber" if is_one_text and str(expected) == str(actual) else None


def _letters(line: Line) -> str:
    """A sign or a point is part of its number."""
    return "".join(re.findall(r"[-.]?\d|\w", str(line).casefold())) or str(line).replace(" ", "")
