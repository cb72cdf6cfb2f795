"""Tells the wording of a printed line from what the program has computed for it."""

import functools
import re
from dataclasses import dataclass

from ..source import Source

TOKEN = re.compile(r"(?:(?<![\w)-])-)?\d+(?:\.\d+)?(?:e[-+]\d+)?|[^\W\d_]+")


@dataclass(frozen=True)
class Said:
    text: str
    #: Those that are written in the program.
    words: tuple[str, ...]
    #: Its numbers and its other words.
    facts: tuple[str, ...]
    #: Matches the same wording around any facts.
    pattern: str


@functools.lru_cache(maxsize=4096)
def read_line(text: str, source: Source) -> Said:
    words, facts, pattern, end = list[str](), list[str](), "", 0
    line = text.strip()
    for token in TOKEN.finditer(line):
        if token[0] in source.words:
            words.append(token[0])
            continue
        facts.append(token[0])
        between = line[end : token.start()]
        if not pattern or between.strip(" ,"):
            pattern += f"{re.escape(between)}.+"
        end = token.end()
    return Said(text, tuple(words), tuple(facts), pattern + re.escape(line[end:]))


def is_number(token: str) -> bool:
    return token[-1].isdecimal()


def stems_of(words: tuple[str, ...]) -> tuple[str, ...]:
    """The same for the singular and the plural of most words, in any case."""
    return tuple(it.casefold().removesuffix("s") for it in words)
