"""Tells which inputs the statement asks for, and picks those to try an answer on."""

from collections.abc import Hashable
from enum import IntEnum
from random import Random

from ..cases import Mention
from .inputs.shape import Context, Oddity
from .judging.lines import Said, read_line
from .search import Find
from .trials import Outcome

MOST_FOR_FEATURES = 70
SIMPLEST, AT_RANDOM, PER_ODDITY = 6, 24, 8


class Scope(IntEnum):
    OUTSIDE = 0
    #: A difference on it makes an answer unsure.
    DOUBTFUL = 1
    ASKED = 2


#: What in a statement calls for such an input, and how firmly if the solution has no branch for it.
INVITED: dict[Oddity, tuple[Mention, Scope]] = {
    "zero": ("zero", Scope.DOUBTFUL),
    "negative": ("negative", Scope.DOUBTFUL),
    "negativeItem": ("negative", Scope.ASKED),
    "negativeResult": ("negative", Scope.ASKED),
    "decimal": ("decimals", Scope.DOUBTFUL),
    "empty": ("empty", Scope.DOUBTFUL),
    "single": ("filled", Scope.ASKED),
    "one": ("positive", Scope.ASKED),
    "capitals": ("capitals", Scope.ASKED),
    "otherWord": ("otherwise", Scope.DOUBTFUL),
}
#: What rules it out.
EXCLUDED: dict[Oddity, Mention] = {
    "zero": "positive",
    "negative": "positive",
    "negativeItem": "positive",
    "decimal": "whole",
    "empty": "filled",
    "uneven": "sameLength",
}
#: Where a statement is silent, these may well be meant. Others are not.
PLAUSIBLE: set[Oddity] = {
    *("one", "single", "decimal", "large", "repeated"),
    *("uneven", "oblong", "negativeResult", "coded", "unstatedWord"),
}
#: A solution often guards against these although nobody asks it to.
GUARDED: set[Oddity] = {"zero", "negative", "negativeItem", "empty", "beyondLimit", "otherWord"}
NOT_POSITIVE: set[Oddity] = {"zero", "negative", "negativeItem"}


class Scopes:
    def __init__(self, finds: list[Find], context: Context) -> None:
        self._finds, self._context = finds, context
        ordinary = [it for it in finds if it.is_example or not it.oddities]
        self._usual_words = {line.words for it in ordinary for line in self._said(it)}
        self._usual_values = {repr(it.value) for find in ordinary for it in find.outcomes}
        oddities: set[Oddity] = {it for find in finds for it in find.oddities}
        self._reached_without: dict[Oddity, set[Hashable]] = {
            oddity: {it for find in finds if not _is_like(oddity, find) for it in _decisions(find)}
            for oddity in oddities
        }
        self.of = {find: self._scope(find) for find in finds}

    def pick(self) -> list[Find]:
        """A few for each feature, and some more, from the simplest."""
        finds = sorted(self._finds, key=lambda it: it.trial.complexity())
        asked = [it for it in finds if self.of[it] is Scope.ASKED]
        doubtful = [it for it in finds if self.of[it] is Scope.DOUBTFUL]
        holders: dict[Hashable, list[Find]] = {}
        for find in asked:
            for feature in find.features():
                holders.setdefault(feature, []).append(find)
        chance = Random(0)
        groups = [holders[it] for it in sorted(holders, key=lambda it: "path" in repr(it))]
        for_features = dict.fromkeys([*(it[0] for it in groups), *map(chance.choice, groups)])
        news = [it for it in doubtful if any(feature not in holders for feature in it.features())]
        picked = {
            *(it for it in asked if it.is_example),
            *[*for_features][:MOST_FOR_FEATURES],
            *asked[:SIMPLEST],
            *_some([*{repr(it.outcomes[-1].value): it for it in asked}.values()], SIMPLEST, chance),
            *(it for group in _by_oddity(asked) for it in _some(group, PER_ODDITY, chance)),
            *(it for group in _by_oddity(doubtful) for it in _some(group, PER_ODDITY // 2, chance)),
            *_some(asked, AT_RANDOM, chance),
            *news[:SIMPLEST],
            *_some(doubtful, AT_RANDOM - len(asked), chance),
        }
        return [it for it in finds if it in picked]

    def _scope(self, find: Find) -> Scope:
        statement = self._context.statement
        if find.is_example:
            return Scope.ASKED
        errors = [type(it.error).__name__ for it in find.outcomes if it.error]
        if not all(map(statement.names, errors)) and not statement.mentions("invalid"):
            return Scope.OUTSIDE
        return min((self._scope_of(it, find) for it in find.oddities), default=Scope.ASKED)

    def _scope_of(self, oddity: Oddity, find: Find) -> Scope:
        statement = self._context.statement
        mention, firmness = INVITED.get(oddity, (None, Scope.OUTSIDE))
        is_invited = mention is not None and statement.mentions(mention)
        is_excluded = oddity in EXCLUDED and statement.mentions(EXCLUDED[oddity])
        if (
            oddity not in ("unstatedWord", "coded")
            and _decisions(find) - self._reached_without[oddity]
        ):
            is_below_zero = oddity.startswith("negative") and statement.mentions("zero")
            if is_invited or is_below_zero or oddity not in GUARDED:
                return Scope.ASKED
            return self._scope_of_branch(find, is_excluded)
        heeds_case = bool(self._context.source.called & {"lower", "upper", "casefold"})
        if oddity == "capitals" and not heeds_case:
            return Scope.DOUBTFUL if is_invited else Scope.OUTSIDE
        if is_invited and (oddity.startswith("negative") or not is_excluded):
            is_only_input = len(find.trial.parts()) == 1
            return Scope.ASKED if oddity == "negative" and is_only_input else firmness
        is_plausible = (
            oddity in PLAUSIBLE
            or (oddity == "negativeItem" and statement.mentions("integers"))
            or oddity == "capitals"
        )
        return Scope.DOUBTFUL if is_plausible and not is_excluded else Scope.OUTSIDE

    def _scope_of_branch(self, find: Find, is_excluded: bool) -> Scope:
        """The solution has a branch for it: a part of the task, or a precaution of its own."""
        statement = self._context.statement
        if any(it.error for it in find.outcomes):
            return Scope.ASKED
        if news := [
            it for it in self._said(find) if it.words not in self._usual_words and it.words
        ]:
            if any(statement.quotes(it.pattern) for it in news):
                return Scope.ASKED
            usual = {word.casefold() for words in self._usual_words for word in words}
            own = {word.casefold() for it in news for word in it.words} - usual
            is_echoed = any(len(it) > 3 and statement.says(it) for it in own)
            return Scope.DOUBTFUL if is_echoed or statement.mentions("invalid") else Scope.OUTSIDE
        if any(self._is_default(it) for it in find.outcomes if not it.is_reading):
            return Scope.OUTSIDE if is_excluded else Scope.DOUBTFUL
        return Scope.ASKED

    def _is_default(self, outcome: Outcome) -> bool:
        """Whether it is what a program gives for want of better: nothing, 0, -1 or False."""
        is_usual = repr(outcome.value) in self._usual_values
        if outcome.value is None:
            return not is_usual or not (outcome.code or outcome.has_result())
        return is_usual if outcome.value is False else not outcome.value or outcome.value == -1

    def _said(self, find: Find) -> list[Said]:
        printed = [line.text for it in find.outcomes for line in it.lines]
        returned = [it.value for it in find.outcomes if isinstance(it.value, str)]
        return [read_line(it, self._context.source) for it in (*printed, *returned)]


def _is_like(oddity: Oddity, find: Find) -> bool:
    """One branch often takes zero and negative numbers alike."""
    return oddity in find.oddities or (
        oddity in NOT_POSITIVE and bool(NOT_POSITIVE & find.oddities)
    )


def _by_oddity(finds: list[Find]) -> list[list[Find]]:
    oddities = sorted({it for find in finds for it in find.oddities})
    return [[it for it in finds if oddity in it.oddities] for oddity in oddities]


def _some(finds: list[Find], count: int, chance: Random) -> list[Find]:
    return chance.sample(finds, min(len(finds), max(count, 0)))


def _decisions(find: Find) -> set[Hashable]:
    return {*find.trace.branches, *(place for place, side in find.trace.boundaries if side == 0)}
