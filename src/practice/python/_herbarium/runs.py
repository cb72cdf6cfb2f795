"""Compares whole runs with the samples of the statement, and calls on the solution to judge."""

from .cases import Case, RunsCheck, Terms, Weakness, as_doubts, has_failure, outranked, with_status
from .oracle.oracle import Oracle, Shown
from .oracle.player import Player
from .oracle.renaming import under_name_of
from .oracle.source import Source
from .oracle.statement import Statement
from .program import Program, attempt
from .samples import play_all, those_meant
from .sessions import Session
from .transcript import answers_of, is_ellipsis, resembles

STEPS_PER_SAMPLE = 100_000


def check_samples(check: RunsCheck, program: Program) -> list[Case]:
    """Without a solution, the answer itself must tell which blocks are samples."""
    sessions = [it for it in play_all(check["samples"], program) if not it.is_illustration(program)]
    return [it.case(program, it.actual, it.error) for it in those_meant(sessions)]


class Runs:
    """The solution tells which samples are right, and where their answers are."""

    def __init__(self, check: RunsCheck, solution: Program) -> None:
        self._solution, self._names, self._terms = solution, check["names"], check.get("terms")
        self._sessions = [it for it in play_all(check["samples"], solution) if it.holds()]
        self._shown = Shown(
            typed=[it.answers for it in self._sessions if it.answers],
            lines=[line.text for it in self._sessions for line in it.lines],
        )
        # Definitions are tried with the solution's main block, unless a sample has its own code.
        self._driven = [it for it in self._sessions if self._names and "code" not in it.sample]

    def check(self, program: Program) -> list[Case]:
        if self._names:
            return self._check_definitions(program)
        renamed = None if self._sessions else under_name_of(program, self._solution)
        if renamed and self._is_about_function(program):
            return self._check_unnamed_function(program, *renamed)
        cases, is_slow = self._play_within_limit(program)
        if has_failure(cases) or not (is_slow or self._has_more_to_try()):
            return cases
        compared = self._judge(program, self._solution, [])
        if is_slow and not has_failure(compared):
            cases = [it.case(program, *it.play(program)) for it in self._sessions]
        return cases + compared

    def _play_within_limit(self, program: Program) -> tuple[list[Case], bool]:
        """The cases of the samples, unless it is slow: the solution then tells if it is endless."""
        player, cases = Player(program), list[Case]()
        for session in self._sessions:
            player.meter.start(STEPS_PER_SAMPLE)
            lines, error = session.play(player)
            if player.meter.steps > STEPS_PER_SAMPLE:
                return [], True
            cases.append(session.case(program, lines, error))
        return cases, False

    def weaknesses(self) -> list[Weakness]:
        if not self._terms or not (self._names or self._has_more_to_try()):
            return []
        return [*Oracle(self._solution, self._terms, self._names, self._shown).weaknesses()]

    def _has_more_to_try(self) -> bool:
        """A whole run without input says all, and one with arguments or code is no plain run."""
        if any(
            {"command", "code", "showsValues"} & it.sample.keys() and not it.answers
            for it in self._sessions
        ):
            return False
        return all(it.answers or any(map(is_ellipsis, it.lines)) for it in self._sessions)

    def _judge(self, program: Program, solution: Program, names: list[str]) -> list[Case]:
        terms, cases = self._terms, list[Case]()
        if not terms:
            return []
        error = attempt(
            lambda: cases.extend(Oracle(solution, terms, names, self._shown).judge(program))
        )
        return [with_status(program.failure("input", error), "notRun")] if error else cases

    def _check_definitions(self, program: Program) -> list[Case]:
        """An answer may have a main block of its own or none: the solution's then stands in."""
        namespace, error = Player(program).loaded
        missing = [name for name in self._names if name not in namespace]
        if error and not Player(self._solution).loaded[1]:
            return [program.failure("call", error)]
        if missing and not error:
            return [{"kind": "call", "status": "failed", "given": "", "missing": missing}]
        cases = self._judge(program, self._solution, self._names)
        if has_failure(cases):
            return cases
        for session in self._sessions:
            is_driven = session in self._driven
            cases.append(
                self._drive(session, program)
                if is_driven
                else session.case(program, *session.play(program))
            )
        if not has_failure(cases) and all(map(_asks, (program, self._solution))):
            whole = self._judge(program, self._solution, [])
            # Without a sample, its own main block may only try its functions.
            cases += whole if self._shown.typed else outranked(whole)
        return cases

    def _drive(self, session: Session, program: Program) -> Case:
        """A main block that takes the answers must match the sample. Any other is a trial."""
        lines, error = session.play(program)
        own = session.case(program, lines, error)
        if answers_of(lines) or own["status"] == "passed":
            return own
        # Where the solution always prints, a main block in the sample's words may be meant as it.
        worded = [it for it in lines if any(map(str.isalpha, it.text))]
        is_alike = len(lines) == len(session.actual) and resembles(session.lines, worded)
        is_imitation = is_alike and "__main__" not in self._solution.code
        namespace, _ = program.load(session.answers or [])
        definitions = {name: namespace[name] for name in self._names if name in namespace}
        lines, error = session.play(self._solution.elsewhere(), definitions)
        driven: Case = {**session.case(program, lines, error), "replay": None}
        if isinstance(error, AttributeError) and not _is_stated(error.name, self._terms):
            # The solution's main block uses a name that only its author knows.
            driven["status"] = "unsure"
        return (
            with_status(own, "unsure") if is_imitation and driven["status"] == "passed" else driven
        )

    def _is_about_function(self, program: Program) -> bool:
        """If not, both functions only serve a program, which is what counts."""
        source = Source(self._solution.code)
        if self._terms and source.unstated_data(Statement(self._terms)) is not None:
            return True
        return not all(_unanswered(it).actual for it in (program, self._solution))

    def _check_unnamed_function(self, program: Program, solution: Program, name: str) -> list[Case]:
        """Nothing says what it takes, nor whether it prints or returns, until both agree once."""
        cases = self._judge(program, solution, [name])
        return cases if any(it["status"] == "passed" for it in cases) else as_doubts(cases)


def _unanswered(program: Program) -> Session:
    """A run with nobody at the keyboard."""
    player = Player(program)
    player.meter.start(STEPS_PER_SAMPLE)
    return Session({"text": "", "typed": "", "isCertain": False}, player)


def _asks(program: Program) -> bool:
    return "input(" in program.code and isinstance(_unanswered(program).error, EOFError)


def _is_stated(name: str | None, terms: Terms | None) -> bool:
    return bool(name and terms and Statement(terms).sets_apart(name))
