"""Gives a finding for each pair of outcomes. What one means often shows only beside the others."""

import ast
from collections.abc import Sequence

from ...advice import advice_on_values
from ...cases import Advice
from ...terminal import Flood
from ...texts import are_alike, shape_of
from ...transcript import Line
from ..inputs.shape import Context
from ..meter import Runaway
from ..source import Source
from ..trials import Outcome
from .findings import OPEN, SAME, WRONG, Finding, Pair
from .lines import read_line
from .printed import compare_printed
from .returned import compare_values, is_rearranged
from .sides import Runs, Sides


class Judge:
    """Of the outcomes of one script, function or method. `shown` are the lines of samples."""

    def __init__(
        self, pairs: list[Pair], context: Context, answer: Source, shown: Sequence[str]
    ) -> None:
        self._pairs, self._context, self._answer, self._shown = pairs, context, answer, shown
        self._statement = context.statement
        self.findings = dict.fromkeys(pairs, SAME)
        self.advice: dict[Pair, Advice | None] = {}
        self._gives_values = any(it.expected.value is not None for it in pairs)
        in_step = [it for it in pairs if it.is_in_step()]
        worded = [it for it in in_step if self._is_freely_worded(it)]
        for pair in in_step:
            self._note(pair, *self._compare_arguments(pair))
            if pair not in worded:
                self._note(pair, *self._compare_results(pair))
            self._note(pair, _compare_questions(pair), None)
        self._compare_printed(in_step)
        if worded:
            self._compare_texts([it for it in in_step if isinstance(it.expected.value, str)])
        for pair in pairs:
            if pair not in in_step:
                self._note(pair, *self._compare_endings(pair, in_step))

    def _note(self, pair: Pair, finding: Finding, advice: Advice | None) -> None:
        if finding > self.findings[pair]:
            self.findings[pair], self.advice[pair] = finding, advice

    def _is_freely_worded(self, pair: Pair) -> bool:
        """Whether the solution returns a message that the statement does not give."""
        value = pair.expected.value
        if not isinstance(value, str) or not isinstance(pair.actual.value, str):
            return False
        said = read_line(value, self._context.source)
        is_message = any(
            it.strip() and it in value and len(it) > 2 for it in self._context.source.texts
        )
        is_given = any(word in str(pair.expected.before) for word in said.words)
        return (
            bool(said.words)
            and is_message
            and not is_given
            and not self._statement.quotes(said.pattern)
        )

    def _compare_results(self, pair: Pair) -> tuple[Finding, Advice | None]:
        expected, actual = pair.expected.value, pair.actual.value
        if not self._gives_values:
            # To return what it has changed or printed as well does no harm.
            return SAME, None
        finding = compare_values(expected, actual, self._statement)
        if finding is WRONG and is_rearranged(expected, actual):
            is_the_task = any(is_rearranged(expected, it) for it in pair.expected.before)
            if self._statement.mentions("anyOrder"):
                finding = SAME
            elif not is_the_task and not self._statement.mentions("sorted", "order"):
                finding = OPEN
        is_in_place = (
            pair.expected.after != pair.expected.before and expected in pair.expected.after
        )
        if actual is None and is_in_place and repr(pair.expected.after) == repr(pair.actual.after):
            finding = min(finding, OPEN)
        return finding, advice_on_values(expected, actual)

    def _compare_arguments(self, pair: Pair) -> tuple[Finding, Advice | None]:
        expected, actual = pair.expected, pair.actual
        changes = [repr(it.before) != repr(it.after) for it in (expected, actual)]
        if not any(changes):
            return SAME, None
        finding = compare_values(expected.after, actual.after, self._statement)
        works_in_place = any(
            repr(it.expected.before) != repr(it.expected.after) for it in self._pairs
        )
        if not works_in_place:
            return (finding if self._statement.mentions("unchanged") else SAME), "changesArgument"
        is_its_work = not self._gives_values and not any(it.expected.lines for it in self._pairs)
        is_asked = is_its_work or self._statement.mentions("inPlace")
        return (finding if is_asked else SAME), None if changes[1] else "keepsArgument"

    def _compare_printed(self, pairs: list[Pair]) -> None:
        """A function that only returns may print a trace."""
        if not any(line.answer is None for it in pairs for line in it.expected.lines):
            return
        runs = [it.expected.lines for it in pairs], [it.actual.lines for it in pairs]
        sides = self._sides(pairs, runs)
        # The solution's own trace is not asked for either.
        is_aside = self._gives_values and not self._shown
        advice = "copied" if sides.ignores_input() and pairs[0].expected.typed() else None
        for pair, finding in zip(pairs, compare_printed(sides, [it.is_asked for it in pairs])):
            self._note(pair, min(finding, OPEN) if is_aside else finding, advice)

    def _compare_texts(self, pairs: list[Pair]) -> None:
        runs = (
            [[*map(Line, str(it.expected.value).split("\n"))] for it in pairs],
            [[*map(Line, str(it.actual.value).split("\n"))] for it in pairs],
        )
        findings = compare_printed(self._sides(pairs, runs), [it.is_asked for it in pairs])
        for pair, finding in zip(pairs, findings):
            self._note(pair, finding, None)

    def _sides(self, pairs: list[Pair], runs: tuple[Runs, Runs]) -> Sides:
        givens = [" ".join(map(str, it.expected.before)) for it in pairs]
        return Sides(runs, givens, self._context, self._answer, self._shown)

    def _compare_endings(self, pair: Pair, in_step: list[Pair]) -> tuple[Finding, Advice | None]:
        wanted, error = pair.expected.error, pair.actual.error
        agreed = [it for it in in_step if self.findings[it] is SAME]
        if isinstance(error, Runaway | Flood):
            return WRONG, "endless" if isinstance(error, Runaway) else None
        if wanted:
            name = type(wanted).__name__
            if name in (it.__name__ for it in type(error).__mro__):
                return SAME, None
            return (WRONG if self._statement.names(name) else OPEN), None
        is_misread = isinstance(error, ValueError) and pair.actual.typed() and not agreed
        if error is None or isinstance(error, EOFError) or is_misread:
            return self._compare_dialogues(pair, agreed), "otherQuestions"
        # An answer may refuse an input on purpose.
        is_refusal = self._is_raised_on_purpose(error) and not any(
            it.expected.error for it in self._pairs
        )
        return (OPEN if is_refusal and agreed else WRONG), None

    def _compare_dialogues(self, pair: Pair, agreed: list[Pair]) -> Finding:
        """It is a fault only in a dialogue that both programs hold alike on other inputs."""

        def wordings(outcomes: Sequence[Outcome], source: Source) -> set[tuple[str, ...]]:
            return {read_line(line.text, source).words for it in outcomes for line in it.lines}

        source = self._context.source
        known = wordings([it.expected for it in agreed], source)
        known |= {read_line(it, source).words for it in self._shown}
        is_new = not wordings([pair.expected], source) <= known
        own = wordings([it.actual for it in agreed], self._answer) | known
        return (
            OPEN
            if not agreed or is_new or not wordings([pair.actual], self._answer) <= own
            else WRONG
        )

    def _is_raised_on_purpose(self, error: BaseException | None) -> bool:
        place = error.__traceback__ if error else None
        while place and place.tb_next:
            place = place.tb_next
        raising = (it for it in self._answer.nodes if isinstance(it, ast.Raise | ast.Assert))
        return place is not None and any(it.lineno == place.tb_lineno for it in raising)


def _compare_questions(pair: Pair) -> Finding:
    """A question may be worded freely, but one with the same words must have the same numbers."""
    questions = (
        [it.text for it in side.lines if it.answer is not None]
        for side in (pair.expected, pair.actual)
    )
    is_off = any(shape_of(a) == shape_of(b) and not are_alike(a, b) for a, b in zip(*questions))
    return OPEN if is_off else SAME
