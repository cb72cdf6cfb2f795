"""What a statement tells a student, and so what an answer can be held to."""

import re

from ..cases import Mention, Terms

NUMBER = re.compile(r"(?<![\w.])-?\d+(?:[.,]\d+)?")
GROUPED = re.compile(r"\d{1,3}(?:[., \N{NO-BREAK SPACE}]\d{3})+")
WORD = re.compile(r"[^\W\d]\w*")


class Statement:
    def __init__(self, terms: Terms) -> None:
        self.terms = terms
        self.text = terms["text"]
        self.words: list[str] = list(dict.fromkeys(WORD.findall(self.text)))
        self._spellings = {word.casefold(): word for word in reversed(self.words)}
        # A comma may be a decimal point, group digits, or part two numbers.
        self.numbers = {
            *(float(it.replace(",", ".")) for it in NUMBER.findall(self.text)),
            *(float(re.sub(r"\D", "", it)) for it in GROUPED.findall(self.text)),
            *(float(it) for it in re.findall(r"\d+", self.text) if len(it) < 20),
        }

    def mentions(self, *mentions: Mention) -> bool:
        return any(it in self.terms["mentions"] for it in mentions)

    def names(self, name: str) -> bool:
        """Whether it has this name, spelt the same."""
        return name in self.words

    def sets_apart(self, name: str) -> bool:
        """Whether it writes a name as code, and not just as a word of a sentence."""
        return self.quotes(rf"(.*\W)?{re.escape(name)}(\W.*)?")

    def says(self, text: str) -> bool:
        """Whether it has every word of a text, in any case."""
        words = WORD.findall(text)
        return all(it.casefold() in self._spellings for it in words) if words else text in self.text

    def spelling(self, word: str) -> str:
        """A word as the statement writes it, by preference between quotes."""
        quoted = (it for it in self.terms["quoted"] if it.casefold() == word.casefold())
        return next(quoted, self._spellings.get(word.casefold(), word))

    def quoted_beside(self, word: str) -> list[str]:
        """The other items of a list such as `+`, `-` or `/`."""
        item = r"[`\"']+([^`\"'\s]{1,12})[`\"']+"
        lists = re.finditer(rf"{item}(?:,? (?:\w{{1,4}} )?{item})+", self.text)
        found = [re.findall(item, it[0]) for it in lists]
        return [it for items in found if word in items for it in items]

    def quotes(self, pattern: str) -> bool:
        """Whether a text that matches stands between quotes, as code, or in a sample."""
        return any(map(re.compile(pattern).fullmatch, self.terms["quoted"]))
