"""Free text like that of the examples: words, sentences, and strings of a small alphabet."""

import re
import string
from random import Random

from .shape import Context, Lead, Oddity

#: Enough to go on with, where a statement has no word in these letters.
SYLLABLES = ("ba", "do", "ki", "lem", "mo", "nu", "ra", "sol", "te", "vi")
LETTERS = re.compile(r"[^\W\d_]+")
#: With more letters than this, a code may have a grammar, as Roman numerals do.
FREE_ALPHABET = 4


class Words:
    def __init__(self, examples: list[str], context: Context, is_character: bool) -> None:
        self._examples = examples
        self.is_character = is_character or (
            bool(examples) and all(len(it) == 1 and it.isalpha() for it in examples)
        )
        taken = {it.lower() for it in context.source.words}
        plain = [it for it in context.statement.words if re.fullmatch("[a-z]{3,8}", it)]
        self._vocabulary = [it for it in plain if it not in taken][:40]
        self._known = [word for it in examples for word in LETTERS.findall(it)]
        short = [it for it in context.source.texts if 0 < len(it) <= 12 and it.isprintable()]
        #: What the solution may be looking for in a text.
        self._sought = [it for it in short if len(it) < 4 or not re.search(r"[\s{]", it)]
        self._mixes_case = context.statement.mentions("capitals")
        self._alphabet = _alphabet_of(examples, context)
        self._classes = {_class_of(it) for text in examples for it in text} or {"lower"}

    def word(self, chance: Random, like: str = "word") -> str:
        """One in the same case as another."""
        if self.is_character or len(like) == 1:
            word = chance.choice("".join(self._known) * 3 + "aeiost" + string.ascii_lowercase)
        elif self._known and chance.random() < 0.4:
            word = chance.choice(self._known)
        elif self._vocabulary and chance.random() < 0.9:
            word = chance.choice(self._vocabulary)
        else:
            word = "".join(chance.choices(SYLLABLES, k=chance.randint(1, 3)))
        if self._mixes_case and chance.random() < 0.25:
            return chance.choice([word.upper(), word.title()])
        return word.upper() if like.isupper() else word.title() if like.istitle() else word.lower()

    def coded(self, chance: Random) -> str | None:
        """A string of the examples' alphabet, if they have a small one."""
        if not self._alphabet:
            return None
        example = chance.choice(self._examples) or self._alphabet
        if chance.random() < 0.3:
            start = chance.randrange(len(example))
            return example[start : chance.randint(start + 1, len(example))]
        return "".join(
            chance.choices(self._alphabet, k=chance.randint(2, min(len(example), 8) + 1))
        )

    def vary(self, text: str, lead: Lead) -> str:
        chance, other = lead.chance, lead.neighbour(str) or text
        pool = self._alphabet or other + text + "aeo"
        if self.is_character:
            return chance.choice(
                [chance.choice(pool), pool[0], (other or pool)[-1], text.swapcase()]
            )
        if lead.gap:
            length = len(text) + round(lead.gap[1] - lead.gap[0]) * chance.choice((1, 1, -1))
            return (text + "".join(chance.choices(pool, k=40)))[: min(max(length, 0), 40)]
        at = chance.randint(0, len(text))
        head, tail = text[:at], text[at:]
        changes = [
            *(head, tail, other, head + chance.choice(pool) + tail[1:], head + head[-1:] + tail),
            *(text[:3] + text[:3][::-1], text[:3] + text[:2][::-1]),
            "".join(chance.sample(other, len(other))),
        ]
        if not self._alphabet:
            sought = chance.choice(self._sought or ["e"])
            extra = chance.choice([sought, chance.choice(sought), chance.choice("7A!, ")])
            # Whether a word counts within another is seldom said.
            extra = f" {extra} " if len(extra) > 3 else extra
            changes += [head + extra + tail, extra + text, text + extra, text.capitalize()]
            changes += [head + tail[:1].swapcase() + tail[1:], text.upper(), head + "7" + tail[1:]]
        return " ".join(chance.choice(changes).split())

    def oddities(self, text: str) -> set[Oddity]:
        classes = {*map(_class_of, text)} - self._classes
        is_part = any(text in it for it in self._examples)
        found: dict[Oddity, bool] = {
            "empty": text == "",
            "single": len(text) == 1 and not self.is_character,
            "capitals": bool(classes & {"upper", "lower"}),
            "symbols": bool(classes - {"upper", "lower", "space"}) and not self._alphabet,
            "coded": (len(self._alphabet) > FREE_ALPHABET and not is_part)
            or ("space" in classes and bool(self._examples)),
        }
        return {oddity for oddity, holds in found.items() if holds}


def _class_of(character: str) -> str:
    if character.isalpha():
        return "upper" if character.isupper() else "lower"
    return "digit" if character.isdigit() else "space" if character.isspace() else character


def _alphabet_of(examples: list[str], context: Context) -> str:
    """Bases, brackets and bits repeat a few characters, or those that the solution names."""
    text = "".join(examples)
    used = set(text)
    named = {it for it in context.source.texts if len(it) == 1 and not it.isspace()}
    if not text or " " in used or max(map(len, examples)) < 2:
        return ""
    if used <= named and len(named) <= 8:
        return "".join(sorted(named))
    is_wordlike = text.isalpha() and not text.isupper() and len(used) > 2
    is_small = len(used) <= FREE_ALPHABET and len(text) >= 1.5 * len(used) and not is_wordlike
    return "".join(sorted(used)) if is_small else ""
