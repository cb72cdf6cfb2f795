"""Compares messages that may be worded freely, by the inputs on which each is printed."""

from collections import Counter
from collections.abc import Sequence

from ...texts import without_accents
from .findings import OPEN, SAME, WRONG, Finding
from .voices import Wording

type Signature = frozenset[Wording]


def compare_messages(pairs: Sequence[tuple[Signature, Signature]]) -> list[Finding]:
    """An answer must tell apart the inputs that the solution does, and not the wrong way round."""
    expected, actual = [it for it, _ in pairs], [it for _, it in pairs]
    counts, sizes = Counter(pairs), Counter(expected)
    meanings = {it: [own for own, other in counts if other == it] for it in dict.fromkeys(actual)}
    if len(sizes) < 2:
        return [SAME] * len(pairs)
    #: For each message of the answer, the solution's that it stands for most faithfully.
    owners = {
        it: max(meanings[it], key=lambda own, it=it: (counts[own, it] / sizes[own], sizes[own]))
        for it in meanings
    }
    words = _telling_words(list(sizes))
    own_words = _telling_words(list(meanings))
    nearest = {it: _nearest(own_words[it], words) for it in meanings}
    unknown = {owners[it] for it in meanings if nearest[it] is None}

    def compare(wanted: Signature, given: Signature) -> Finding:
        owner = owners[given]
        if owner != wanted:
            is_told_elsewhere = [wanted] in meanings.values()
            is_faithful = counts[owner, given] == sizes[owner] > 1
            return WRONG if is_told_elsewhere and is_faithful else OPEN
        if nearest[given] is None:
            # One message that is like none of the solution's can only mean what is left.
            return OPEN if len(unknown) > 1 else SAME
        return SAME if nearest[given] == wanted else OPEN

    return [compare(*it) for it in pairs]


def _telling_words(signatures: list[Signature]) -> dict[Signature, set[str]]:
    """Those of each, without the lines that all have."""
    common = signatures[0].intersection(*signatures)
    return {
        it: {without_accents(word) for line in it - common for word in line} for it in signatures
    }


def _nearest(words: set[str], candidates: dict[Signature, set[str]]) -> Signature | None:
    """By the words that tell the candidates apart, which may be one "not" or its absence."""
    everywhere = set[str].intersection(*candidates.values())
    telling = set[str]().union(*candidates.values()) - everywhere
    distances = {it: len((own ^ words) & telling) for it, own in candidates.items()}
    best, second = sorted(distances, key=distances.__getitem__)[:2]
    has_link = bool(words & candidates[best]) or not (words or candidates[best])
    return best if has_link and distances[best] < distances[second] else None
