"""Compares whole runs: with the samples of the statement, and with the solution's main block."""

from . import host
from .calls import Tracer, main_block
from .sessions import Session, sessions_of
from .transcript import answers_of, first_difference, resembles, text_of

MOST_PASSED_CALLS = 5


def check_runs(check, program, solution):
    """The solution tells which samples are right, and where their answers are."""
    if solution is None:
        return [_own_case(it, program) for it in _meant(_sessions(check, program))]
    sessions = [it for it in _sessions(check, solution) if it.holds()]
    # Definitions are tried with the solution's main block, where a sample brings no code of its own.
    driven = [it for it in sessions if check["names"] and "code" not in it.sample]
    cases = [_case(it, program, *it.play(program)) for it in sessions if it not in driven]
    if check["names"]:
        cases += _check_definitions(check["names"], driven, program, solution)
    return cases


def check_own_samples(check, solution):
    """A block that is not taken for a sample gives a doubt, lest a wrong solution pass in silence."""
    sessions = _sessions(check, solution)
    # A solution that only defines functions leaves the main block to the student.
    is_library = any(getattr(it, "name", "main") != "main" for it in solution.statements())
    meant = _meant([it for it in sessions if it.error or it.actual or not is_library])
    # No input explains an unknown name.
    meant = meant or [it for it in sessions if isinstance(it.error, NameError)][:1]
    return [
        _own_case(it, solution) | {"doubt": None if it in meant else _doubt(it)} for it in sessions
    ]


def _doubt(session):
    return "strong" if session.sample["isCertain"] else "weak"


def _sessions(check, program):
    host.tell("trying", given="")
    sessions = [session for sample in check["samples"] for session in sessions_of(sample, program)]
    if len(sessions) > 1 and not any(it.holds() or _form(it) for it in sessions):
        # A statement may show one run piece by piece.
        whole = Session(
            {"text": "\n".join(it.sample["text"] for it in sessions), "isCertain": True}, program
        )
        if whole.holds():
            return [whole]
    return sessions


def _meant(sessions):
    """A block that is nothing like the run shows something else, such as a data file."""
    forms = {_form(it) for it in sessions if it.holds()} - {None}
    alike = [
        it for it in sessions if it.holds() or resembles(it.lines, it.actual) or _form(it) in forms
    ]
    # One that shows no answer cannot be the run of a program that asks.
    playable = [it for it in sessions if it.answers or not isinstance(it.error, EOFError)]
    return alike or [it for it in playable if it.sample["isCertain"]][-1:]


def _form(session):
    """Where one pair of input and output is a sample, all are. So it is with commands and code."""
    return next((key for key in ("typed", "command", "code") if key in session.sample), None)


def _own_case(session, program):
    return _case(session, program, session.actual, session.error)


def _case(session, program, lines, error, expected=None):
    expected = session.lines if expected is None else expected
    difference = first_difference(expected, lines)
    wanted_rank, rank = difference or (None, None)
    return {
        "kind": "sample",
        "passed": not difference and error is None,
        "given": "\n".join(session.answers or answers_of(lines)),
        "start": session.sample.get("code") or session.sample.get("command"),
        "expected": {"output": text_of(expected), "differsAt": wanted_rank},
        "got": {"output": text_of(lines), "differsAt": rank},
        "error": program.describe(error),
    }


def _check_definitions(names, sessions, program, solution):
    """An answer may have a main block of its own or none: the solution's then stands in."""
    cases = []
    for session in sessions or [Session({"text": "", "typed": ""}, solution)]:
        reference = _Drive(names, session, solution, solution)
        drive = _Drive(names, session, program, solution)
        if drive.failure and not reference.failure:
            return [{"kind": "call", "passed": False, **drive.failure}]
        calls = list(_compare_calls(reference.calls, drive.calls, program))
        cases += calls
        if not all(call["passed"] for call in calls):
            continue
        expected = session.lines if sessions else reference.lines
        driven = _case(session, program, drive.lines, drive.error, expected)
        driven |= {"kind": "call", "given": main_block(solution.code), "start": None}
        if sessions:
            # A main block that takes the sample's answers is meant to match it. Any other is a trial.
            lines, error = session.play(program)
            own = _case(session, program, lines, error)
            is_trial = not answers_of(lines) and (driven["passed"] or not (lines or error))
            cases.append(driven if is_trial and not own["passed"] else own)
        elif reference.lines and reference.error is None:
            cases.append(driven)
    return cases


class _Drive:
    """A run of the solution's main block on the definitions of `program`."""

    def __init__(self, names, session, program, solution):
        namespace, error = program.load(session.answers)
        missing = [name for name in names if name not in namespace]
        self.failure = None
        if error is not None:
            self.failure = {"given": "", "error": program.describe(error)}
        elif missing:
            self.failure = {"given": "", "missing": missing}
        tracer = Tracer({name: namespace[name] for name in names if name in namespace})
        self.lines, self.error = session.play(solution.elsewhere(), tracer.stand_ins)
        self.calls = tracer.calls


def _compare_calls(expected, actual, program):
    """Stops at the first that differs, since later ones may be made on its result."""
    passed = set()
    for wanted, made in zip(expected, actual):
        if not wanted.is_comparable and made.error is None:
            continue
        agrees = wanted.agrees_with(made)
        if agrees and (made.text in passed or len(passed) == MOST_PASSED_CALLS):
            continue
        passed.add(made.text)
        error = None if agrees else program.describe(made.error)
        got = None if error else made.behaviour()
        sides = {"expected": wanted.behaviour(), "got": got, "error": error}
        yield {"kind": "call", "passed": agrees, "given": made.text, **sides}
        if not agrees:
            return
