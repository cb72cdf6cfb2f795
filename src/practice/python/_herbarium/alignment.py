"""Finds the typed answers in a sample, as a program asks for them."""

import re

from .texts import are_alike, shape_of
from .transcript import Line, Typist

QUESTION = re.compile(r"(.*(?:[?:=] +|[>？：] *))(\S.*)")
OPEN_QUESTION = re.compile(r".*[?:>？：]\s*")
SENTENCE = re.compile(r".*\w[.!]\s*")
NUMBER_LAST = re.compile(r"(.*\s|)([-\d.,]*\d)")
#: How authors tell typed text from printed text.
MARKED = re.compile(r"\*\*(.+)\*\*|(.*?) *[⏎↵]")
END_OF_INPUT = re.compile(r"\^[DZ]|<?(ctrl|control)[-+ ][dz]>?", re.IGNORECASE)

#: The rank of a line, its question and its answer.
type Split = tuple[int, str, str]


def typing_into(lines: list[Line], answers: list[str]) -> Typist:
    """For answers that stand apart from `lines`, which may show the prompts all the same."""
    remaining = iter(answers)

    def typist(prompt: str, printed: list[Line]) -> str | None:
        answer = next(remaining, None)
        words = prompt.rstrip()
        for rank, line in enumerate(lines if words and answer is not None else ()):
            if line.answer is None and line.text.startswith(words):
                rest = line.text.removeprefix(words).removeprefix(" ")
                following = [] if rest.strip() in ("", answer) else [Line(rest)]
                lines[rank : rank + 1] = [Line(prompt, answer, is_optional=True), *following]
                break
        return answer

    return typist


class Aligner:
    """A typist who splits each answered line of `lines` into prompt and answer."""

    def __init__(self, lines: list[Line]) -> None:
        self._lines = lines
        self._next = self._seen = 0
        self._questions: set[str] = set()

    def __call__(self, prompt: str, printed: list[Line]) -> str | None:
        here, strays = self._pass_over(printed[self._seen :])
        words = prompt.rstrip()
        found = self._by_prompt(words, here + strays) or self._by_look(words, here, strays)
        if found is None:
            return None
        rank, question, answer = found
        if END_OF_INPUT.fullmatch(answer):
            self._lines[rank] = Line(question)
            return None
        if marked := MARKED.fullmatch(answer):
            answer = marked[1] or marked[2]
        if not question and rank > self._next:
            above = self._lines[rank - 1]
            is_opening = not self._questions and SENTENCE.fullmatch(above.text)
            above.is_optional = bool(is_opening or OPEN_QUESTION.fullmatch(above.text))
        self._lines[rank] = Line(question, answer)
        self._questions.add(question.rstrip())
        self._next, self._seen = rank + 1, len(printed) + 1
        return answer

    def _text(self, rank: int) -> str:
        return self._lines[rank].text.rstrip()

    def _pass_over(self, printed: list[Line]) -> tuple[int, int]:
        """Where the sample stands after these lines, and how many of them it does not show."""
        here, strays = self._next, 0
        for line in printed:
            ranks = range(here, min(here + strays + 1, len(self._lines)))
            shown = next((rank for rank in ranks if _is_shown(line.text, self._text(rank))), None)
            here, strays = (here, strays + 1) if shown is None else (shown + 1, 0)
        return here, strays

    def _by_prompt(self, words: str, likeliest: int) -> Split | None:
        """The nearest line that has this very prompt."""
        ranks = [
            it for it in range(self._next, len(self._lines)) if self._text(it).startswith(words)
        ]
        if not words or not ranks:
            return None
        rank = min(ranks, key=lambda rank: abs(rank - likeliest))
        answer = self._text(rank).removeprefix(words).lstrip()
        if words[-1].isalnum() and (question := QUESTION.fullmatch(answer)):
            # The prompt is only the start of that of the sample.
            answer = question[2]
        return rank, self._text(rank).removesuffix(answer), answer

    def _by_look(self, words: str, here: int, strays: int) -> Split | None:
        """The first line that looks like an answer. The last one shows a result, if any does."""
        last = len(self._lines) - 1
        if here > last:
            return None
        text = self._text(here)
        if text and text in self._questions:
            return here, self._lines[here].text, ""
        is_asked_above = here > self._next and OPEN_QUESTION.fullmatch(self._text(here - 1))
        if not words and not strays and is_asked_above:
            return here, "", text
        is_plain = not strays and here < last and not QUESTION.fullmatch(text)
        if is_plain and (number := NUMBER_LAST.fullmatch(text)):
            return (here, number[1], number[2]) if words else (here, "", text)
        for rank in range(here, last):
            if question := QUESTION.fullmatch(self._text(rank)):
                return rank, question[1], question[2]
            if OPEN_QUESTION.fullmatch(self._text(rank)):
                return rank + 1, "", self._text(rank + 1)
        if words and SENTENCE.fullmatch(text) and here + 1 < last:
            return here + 1, "", self._text(here + 1)
        rank = min(here + strays, last - 1)
        return (rank, "", self._text(rank)) if not words and rank >= here else None


def _is_shown(printed: str, shown: str) -> bool:
    """A result with a wrong number must not be taken for an answer to type."""
    is_worded = any(map(str.isalpha, printed))
    return are_alike(shown, printed) or (is_worded and shape_of(shown) == shape_of(printed))
