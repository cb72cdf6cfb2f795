"""Does one job, in an interpreter that is then thrown away."""

import json
import os
import random
import sys
import warnings

from . import host
from .asserts import check_asserts
from .doctests import check_doctest
from .program import Program, attempt
from .runs import check_runs, check_own_samples
from .suites import check_tests
from .terminal import Flood, LiveTerminal

CHECKERS = {"doctest": check_doctest, "asserts": check_asserts, "tests": check_tests}


def main(text, javascript):
    job = json.loads(text)
    host.connect(javascript)
    # There is no shell, and many a first program clears the screen through one.
    os.system = lambda command: -1
    sys.dont_write_bytecode = True
    warnings.simplefilter("ignore")
    # Every interpreter starts from the same memory, and so would draw the same numbers.
    random.seed(job.get("seed"))
    program = Program(job["code"], job["setup"])
    if job["kind"] == "run":
        host.end("ran", error=_run(program, job["answers"]))
    else:
        host.end("checked", cases=_check_all(job, program))


def _run(program, answers):
    terminal = LiveTerminal(answers)
    _, error = program.run(terminal)
    if not isinstance(error, Flood):
        attempt(terminal.flush)
    return program.describe(error)


def _check_all(job, program):
    if error := _fault_of(program):
        return [{"kind": "sample", "passed": False, "given": "", "error": program.describe(error)}]
    solution = Program(job.get("solution", ""), job["setup"])
    if not solution.code or _fault_of(solution):
        solution = None
    cases = []
    for check in job["checks"]:
        # Tests that cannot even be collected must not cost the other checks.
        if error := attempt(lambda: cases.extend(_check(job["kind"], check, program, solution))):
            cases.append({"kind": "test", "passed": False, "given": "", "error": program.describe(error)})
    return cases


def _check(purpose, check, program, solution):
    if check["kind"] != "runs":
        return _check_fairly(check, program, solution)
    if purpose == "test":
        return check_own_samples(check, program)
    return check_runs(check, program, solution)


def _fault_of(program):
    return attempt(lambda: compile(program.code, str(program.file), "exec"))


def _check_fairly(check, program, solution):
    """Leaves out the cases that the solution fails too, and examples that need no answer at all."""
    checker = CHECKERS[check["kind"]]
    cases = checker(check, program)
    if _all_pass(cases):
        is_example = cases and check["kind"] != "tests"
        blank = checker(check, Program("", program.setup)) if is_example else []
        return [] if blank and _all_pass(blank) else cases
    if solution is None:
        return cases
    unfair = {_key(case) for case in checker(check, solution) if not case["passed"]}
    return [case for case in cases if _key(case) not in unfair]


def _all_pass(cases):
    return all(case["passed"] for case in cases)


def _key(case):
    return case.get("name") or case["given"]
