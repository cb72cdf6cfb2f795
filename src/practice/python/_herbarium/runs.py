"""Compares whole runs: with the samples of the statement, and with the solution's main block."""

from .advice import advice_on_values
from .calls import Tracer, main_block
from .copies import check_not_copied
from .samples import play_all, those_meant
from .sessions import Session
from .transcript import answers_of

MOST_PASSED_CALLS = 5


def check_runs(check, program, solution):
    """The solution tells which samples are right, and where their answers are."""
    if solution is None:
        sessions = those_meant(play_all(check["samples"], program))
        return [it.case(program, it.actual, it.error) for it in sessions]
    sessions = [it for it in play_all(check["samples"], solution) if it.holds()]
    # Definitions are tried with the solution's main block, unless a sample brings its own code.
    driven = [it for it in sessions if check["names"] and "code" not in it.sample]
    cases = [it.case(program, *it.play(program)) for it in sessions if it not in driven]
    if check["names"]:
        return cases + _check_definitions(check["names"], driven, program, solution)
    if len(cases) == 1 and cases[0]["status"] == "passed":
        return cases + check_not_copied(sessions[0], program, solution)
    return cases


def _check_definitions(names, sessions, program, solution):
    """An answer may have a main block of its own or none: the solution's then stands in."""
    cases = []
    for session in sessions or [Session({"text": "", "typed": ""}, solution)]:
        reference = _Drive(names, session, solution, solution)
        drive = _Drive(names, session, program, solution)
        if drive.failure and not reference.failure:
            return [drive.failure]
        calls = list(_compare_calls(reference.calls, drive.calls, program))
        cases += calls
        if not all(call["status"] == "passed" for call in calls):
            continue
        expected = session.lines if sessions else reference.lines
        driven = session.case(program, drive.lines, drive.error, expected)
        driven |= {"kind": "call", "given": main_block(solution.code), "start": None}
        if sessions:
            # A main block that takes the answers must match the sample. Any other is a trial.
            lines, error = session.play(program)
            own = session.case(program, lines, error)
            is_trial = not answers_of(lines) and (driven["status"] == "passed" or not (lines or error))
            cases.append(driven if is_trial and own["status"] != "passed" else own)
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
            self.failure = program.failure("call", error)
        elif missing:
            self.failure = program.failure("call", None) | {"missing": missing}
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
        advice = None if agrees or made.error else advice_on_values(wanted.value, made.value)
        sides["replay"] = {"typed": [], "code": made.text}
        status = "passed" if agrees else "failed"
        yield {"kind": "call", "status": status, "given": made.text, "advice": advice, **sides}
        if not agrees:
            return
