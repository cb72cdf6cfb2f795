"""Compares whole runs: with the samples of the statement, and with the solution's main block."""

from . import host
from .calls import Tracer, main_block
from .sessions import Session
from .transcript import answers_of, first_difference, resembles, text_of

MOST_PASSED_CALLS = 5


def check_runs(check, program, solution):
    """The solution tells which samples are right, and where their answers are."""
    if solution is None:
        return _check_alone(check["samples"], program)
    sessions = [it for it in _sessions(check["samples"], solution) if _holds(it)]
    if not check["names"]:
        return [_case(it, program, *it.replay(program)) for it in sessions]
    return _check_definitions(check["names"], sessions, program, solution)


def check_own_samples(check, solution):
    """A block is no sample if the solution prints nothing, or asks for what the block does not show."""
    return _check_alone(check["samples"], solution, could_be_meant=_could_be_meant)


def _check_alone(samples, program, could_be_meant=lambda session: True):
    """Samples that are nothing like the run are taken for something else, such as a data file."""
    sessions = _sessions(samples, program)
    alike = [it for it in sessions if _holds(it) or resembles(it.lines, it.actual)]
    certain = [it for it in sessions if it.sample["isCertain"] and could_be_meant(it)]
    return [_case(it, program, it.actual, it.error) for it in alike or certain[-1:]]


def _could_be_meant(session):
    has_acted = session.error is not None or any(str(line).strip() for line in session.actual)
    return has_acted and not isinstance(session.error, EOFError)


def _sessions(samples, program):
    host.tell("trying", given="")
    return [Session(sample, program) for sample in samples]


def _holds(session):
    return session.error is None and not first_difference(session.lines, session.actual)


def _case(session, program, lines, error, expected=None):
    expected = session.lines if expected is None else expected
    difference = first_difference(expected, lines)
    wanted_rank, rank = difference or (None, None)
    return {
        "kind": "sample",
        "passed": not difference and error is None,
        "given": "\n".join(session.answers or answers_of(lines)),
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
        driven |= {"kind": "call", "given": main_block(solution.code)}
        if sessions:
            own = _case(session, program, *session.replay(program))
            is_silent = not own["got"]["output"] and not own["error"]
            cases.append(driven if not own["passed"] and (driven["passed"] or is_silent) else own)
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
        self.lines, self.error = session.replay(solution.elsewhere(), **tracer.options)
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
