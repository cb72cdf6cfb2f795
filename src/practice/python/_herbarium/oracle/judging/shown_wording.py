"""Compares the lines whose wording a sample shows or the statement quotes."""

from .facts import compare_lines
from .findings import OPEN, SAME, WRONG, Finding
from .lines import TOKEN, Said
from .sides import Sides, Split


def compare_shown(split: Split, sides: Sides) -> Finding:
    wanted, given = ([it.text for it in lines] for lines in (split.wanted, split.given))
    if len(wanted) == len(given):
        findings = (compare_lines(a, b, sides.statement) for a, b in zip(wanted, given))
        worst = sides.for_other_order() if sorted(wanted) == sorted(given) else WRONG
        return min(max(findings, default=SAME), worst)
    if len(given) > len(wanted):
        # "That will be 0 coins" may stand for the solution's own "Free".
        extra = _unlike(split.given, split.wanted)
        has_counterpart = split.free and extra and all(it.facts for it in extra)
        return OPEN if has_counterpart and not sides.answer.has_wording(split.free) else WRONG
    lacking = _unlike(split.wanted, split.given)
    is_loose = all(_is_loosely_in(it, split.own, sides) for it in lacking)
    return OPEN if lacking and (is_loose or _is_special_case(split.own, lacking, sides)) else WRONG


def _unlike(lines: list[Said], others: list[Said]) -> list[Said]:
    return [it for it in lines if all(it.words != other.words for other in others)]


def _is_loosely_in(line: Said, own: list[Said], sides: Sides) -> bool:
    """What a statement only quotes may be printed within a sentence, or with a capital."""
    tokens = TOKEN.findall(" ".join(it.text for it in own).casefold())
    is_in = all(it.casefold() in tokens for it in (*line.words, *line.facts))
    return is_in and line.words not in sides.sampled


def _is_special_case(own: list[Said], lacking: list[Said], sides: Sides) -> bool:
    """An answer may have words of its own for a case, such as none left, and use them only so."""
    wordings = {it.words for it in own if it.text not in sides.answer.fixed}
    is_only_so = not any(it.free for it in sides.splits if wordings & {own.words for own in it.own})
    is_new = bool(wordings) and not wordings & sides.solution.wordings
    return is_new and is_only_so and sides.answer.has_wording(lacking)
