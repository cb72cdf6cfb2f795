"""Finds what can be tried in an exercise, and on which inputs."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from ..cases import Case, Terms, Weakness
from ..program import Program
from .comparison import compare
from .contest import Contest
from .excuses import Unsaid
from .inputs.shape import Context
from .judging.sides import Sides
from .player import Player
from .scope import Scope, Scopes
from .search import Search
from .source import Source
from .statement import Statement
from .subjects.definitions import Definitions
from .subjects.examples import Examples
from .subjects.main_block import MainBlock
from .subjects.scripts import Script
from .trials import Subject, Trial

#: Runs of the solution, for all the subjects of an exercise and for each.
RUNS, LEAST_RUNS = 600, 120
#: Enough to tell a teacher what a check lacks.
RUNS_OF_SURVEY = 50


@dataclass(frozen=True)
class Shown:
    """What the samples that the solution bears out show."""

    typed: list[list[str]]
    lines: list[str]


class Oracle:
    """`names` are the functions and classes to write. Without any, the program is tried whole."""

    def __init__(self, solution: Program, terms: Terms, names: list[str], shown: Shown) -> None:
        self._solution, self._shown = Player(solution), shown
        self._context = Context(Statement(terms), Source(solution.code, bool(names)))
        self._search = Search(solution, self._context)
        self._guessed: set[str] = set()
        self._names = names

    def judge(self, program: Program) -> list[Case]:
        """It stops at the first subject that fails."""
        answer, cases = Player(program), list[Case]()
        subjects = list(self._subjects())
        runs = max(RUNS // max(len(subjects), 1), LEAST_RUNS)
        plans = [(it, trials) for it in subjects if (trials := self._trials(it, runs))]
        if len(plans) < len(self._names) and not self._shown.lines:
            main = MainBlock(self._solution, self._names)
            plans.append((main, self._trials(main, 0)))
        for subject, trials in plans:
            contest = Contest(subject, self._solution, answer, self._context, self._shown.lines)
            found = compare(contest, trials, self._unsaid(subject))
            cases += found
            if any(it["status"] == "failed" for it in found):
                break
        return cases

    def weaknesses(self) -> Iterator[Weakness]:
        subjects = {it.name.removesuffix("()"): it for it in self._subjects()}
        for name in self._names or [""]:
            subject = subjects.get(name)
            trials = self._trials(subject, RUNS_OF_SURVEY) if subject else []
            if not subject or not trials:
                yield {"kind": "noInputs", "detail": name}
                continue
            if (constant := self._own_data(subject)) is not None:
                yield {"kind": "constant", "detail": repr(constant)}
            outcomes = [it for trial, _ in trials for it in subject.play(self._solution, trial)]
            runs, givens = [it.lines for it in outcomes], [repr(it.before) for it in outcomes]
            source, shown = self._context.source, self._shown.lines
            messages = Sides((runs, runs), givens, self._context, source, shown).unshown()
            for message in messages[:3]:
                yield {"kind": "wording", "detail": message.strip()}

    def _subjects(self) -> Iterator[Subject]:
        context, solution, typed = self._context, self._solution, self._shown.typed
        if not self._names:
            yield Script(context, solution, typed)
            return
        if solution.loaded[1]:
            return
        examples = Examples(solution, self._names)
        examples.collect(context.statement.terms["usages"], typed)
        definitions = Definitions(context, solution, examples)
        self._guessed = definitions.guessed
        for subject in filter(None, map(definitions.subject, self._names)):
            if not subject.takes_input():
                [outcome] = subject.play(solution, Trial(subject.draw(Random(0)).moves[:1]))[:1]
                if isinstance(outcome.error, EOFError):
                    yield Script(context, solution, typed, call=outcome.code)
                    continue
            yield subject

    def _trials(self, subject: Subject, runs: int) -> list[tuple[Trial, bool]]:
        scopes = Scopes(self._search.run(subject, runs), self._context)
        return [(it.trial, scopes.of[it] is Scope.ASKED) for it in scopes.pick()]

    def _own_data(self, subject: Subject) -> object:
        """A sample, or a call with its result, pins down what the statement leaves unsaid."""
        source, statement = self._context.source, self._context.statement
        is_called = any(f"{subject.name}(" in it for it in statement.terms["usages"])
        if self._shown.lines or (subject.name and subject.examples and is_called):
            return None
        is_fixed = not subject.takes_input() and not isinstance(subject, MainBlock)
        if is_fixed and (data := source.unstated_data(statement)) is not None:
            return data
        return source.unstated_number(statement)

    def _unsaid(self, subject: Subject) -> Unsaid:
        is_script = isinstance(subject, Script)
        is_written = (
            isinstance(subject, MainBlock) or f"{subject.name}(" in self._context.statement.text
        )
        return Unsaid(
            data=self._own_data(subject) is not None,
            order=not self._shown.lines and (is_script or not is_written),
            types=subject.name in self._guessed or not (is_script or is_written),
        )
