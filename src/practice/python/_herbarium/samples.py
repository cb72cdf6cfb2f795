"""Tells, by running a program, which blocks of a statement are its samples."""

from typing import Literal

from . import host
from .cases import Case, RunsCheck, Sample
from .program import Program
from .sessions import Session, sessions_of
from .transcript import resembles


def play_all(samples: list[Sample], program: Program) -> list[Session]:
    """A session for each run that the blocks may show."""
    host.tell("trying", given="")
    sessions = [session for sample in samples for session in sessions_of(sample, program)]
    if len(sessions) > 1 and not any(it.holds() or _form(it) for it in sessions):
        # A statement may show one run piece by piece.
        text = "\n".join(it.sample["text"] for it in sessions)
        whole = Session({"text": text, "isCertain": True}, program)
        if whole.holds():
            return [whole]
    return sessions


def those_meant(sessions: list[Session]) -> list[Session]:
    """A block that is nothing like the run shows something else, such as a data file."""
    forms = {_form(it) for it in sessions if it.holds()} - {None}
    alike = [
        it for it in sessions if it.holds() or resembles(it.lines, it.actual) or _form(it) in forms
    ]
    # One that shows no answer cannot be the run of a program that asks.
    playable = [it for it in sessions if it.answers or not isinstance(it.error, EOFError)]
    return alike or [it for it in playable if it.sample["isCertain"]][-1:]


def check_own_samples(check: RunsCheck, solution: Program) -> list[Case]:
    """A block that is not taken for a sample gives a doubt, lest a wrong solution pass unseen."""
    sessions = [
        it for it in play_all(check["samples"], solution) if not it.is_illustration(solution)
    ]
    # A solution that only defines functions leaves the main block to the student.
    is_library = any(getattr(it, "name", "main") != "main" for it in solution.statements())
    meant = those_meant([it for it in sessions if it.error or it.actual or not is_library])
    # No input explains an unknown name.
    meant = meant or [it for it in sessions if isinstance(it.error, NameError)][:1]
    return [
        {**it.case(solution, it.actual, it.error), "doubt": None if it in meant else _doubt(it)}
        for it in sessions
    ]


def _doubt(session: Session) -> Literal["strong", "weak"]:
    return "strong" if session.sample["isCertain"] else "weak"


def _form(session: Session) -> str | None:
    """Where one pair of input and output is a sample, all are. So it is with the other forms."""
    if key := next((it for it in ("typed", "command", "code") if it in session.sample), None):
        return f"{key} {session.sample['isCertain']}"
    is_in_step = session.error is None and len(session.actual) == len(session.lines)
    return "answers" if session.answers and is_in_step else None
