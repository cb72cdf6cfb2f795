"""Records a run line by line, and compares two records."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from .terminal import Terminal
from .texts import are_alike, shape_of

#: A longer row of dots is more likely drawn.
ELLIPSIS = re.compile(r"[\[(]?(?:\.{3,4}|\. \. \.|…|⋮)[\])]?")


@dataclass
class Line:
    """A line that is printed, or a prompt with the `answer` that is typed after it."""

    text: str
    answer: str | None = None
    is_optional: bool = False

    def __str__(self) -> str:
        return self.text + (self.answer or "")


#: Given a prompt and the lines so far, it gives an answer, or None at the end of the input.
type Typist = Callable[[str, list[Line]], str | None]


class Recorder(Terminal):
    def __init__(self, typist: Typist = lambda prompt, lines: None) -> None:
        super().__init__()
        self.typist = typist
        self.lines: list[Line] = []
        self.unfinished = ""
        self.is_unanswered = False
        #: A sample whose answers stand apart shows neither them nor their prompts.
        self.shows_answers = True

    def show(self, text: str, is_optional: bool = False) -> None:
        *whole, self.unfinished = (self.unfinished + text).split("\n")
        self.lines += [Line(line, is_optional=is_optional) for line in whole]

    def ask(self, prompt: str) -> str | None:
        self.spend(len(prompt), 1)
        self.show(prompt, is_optional=True)
        answer = self.typist(self.unfinished, self.lines)
        if answer is None:
            self.is_unanswered = True
            return None
        if not (self.unfinished or prompt) and self.lines:
            # The question may have been printed on the line above.
            self.lines[-1].is_optional |= self.lines[-1].answer is None
        self.lines.append(Line(self.unfinished, answer, is_optional=not self.shows_answers))
        self.unfinished = ""
        return answer

    def finish(self) -> list[Line]:
        """All the lines, even a last one that has no end."""
        return self.lines + ([Line(self.unfinished)] if self.unfinished else [])

    def getvalue(self) -> str:
        """Tests that expect the `--buffer` of unittest read this from `sys.stdout`."""
        return "".join(f"{line}\n" for line in self.lines) + self.unfinished


def typing(answers: Iterable[str]) -> Typist:
    """A typist who gives these answers, whatever the questions."""
    remaining = iter(answers)
    return lambda prompt, lines: next(remaining, None)


def text_of(lines: list[Line]) -> str:
    return "\n".join(map(str, lines))


def answers_of(lines: list[Line]) -> list[str]:
    return [line.answer for line in lines if line.answer is not None]


def is_ellipsis(line: Line) -> bool:
    return bool(ELLIPSIS.fullmatch(str(line).strip()))


def first_difference(expected: list[Line], actual: list[Line]) -> tuple[int, int] | None:
    """The ranks at which two runs part, or None if they agree."""
    wanted, printed = _filled(expected), _filled(actual)
    ellipses = {at for at, line in enumerate(expected) if is_ellipsis(line)}
    # As lines can be skipped, several ranks of `expected` may have been reached at once.
    reached = _skipping(expected, {wanted.start})
    for rank in printed:
        line = actual[rank]
        following = {at for at in reached if line.is_optional or at in ellipses}
        following |= {at + 1 for at in reached if at in wanted and _match(expected[at], line)}
        if not following:
            return max(reached), rank
        reached = _skipping(expected, following)
    return None if max(reached) >= wanted.stop else (max(reached), printed.stop)


def resembles(expected: list[Line], actual: list[Line]) -> bool:
    """Whether two runs have a line or a prompt in common, numbers aside."""
    shapes = [{shape_of(line.text) for line in lines} for lines in (expected, actual)]
    return bool(shapes[0] & shapes[1] - {""})


def _filled(lines: list[Line]) -> range:
    """The ranks that are left without the blank lines at both ends."""
    ranks = [
        rank for rank, line in enumerate(lines) if line.text.strip() or line.answer is not None
    ]
    return range(ranks[0], ranks[-1] + 1) if ranks else range(0)


def _skipping(lines: list[Line], ranks: set[int]) -> set[int]:
    reached = set(ranks)
    for at in ranks:
        while at < len(lines) and (lines[at].is_optional or is_ellipsis(lines[at])):
            at += 1
            reached.add(at)
    return reached


def _match(expected: Line, actual: Line) -> bool:
    if expected.answer != actual.answer:
        return False
    is_same = are_alike(expected.text, actual.text)
    # A prompt may be worded freely, but one with the same words must have the same numbers.
    return is_same or (
        expected.answer is not None and shape_of(expected.text) != shape_of(actual.text)
    )
