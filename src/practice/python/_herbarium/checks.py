"""Runs the checks of an exercise, and keeps the cases that say something of the program."""

from .asserts import check_asserts
from .doctests import check_doctest
from .program import Program, attempt
from .runs import check_runs
from .samples import check_own_samples
from .suites import check_tests

CHECKERS = {"doctest": check_doctest, "asserts": check_asserts, "tests": check_tests}


def check_all(job, program):
    if error := attempt(program.compile):
        return [program.failure("sample", error)]
    solution = Program(job.get("solution", ""), job["setup"])
    if not solution.code or attempt(solution.compile):
        solution = None
    is_teacher = job["kind"] == "test"
    cases = []
    for check in job["checks"]:
        # A check that cannot even start costs no other. It is no fault of an answer if none helps.
        error = attempt(lambda: cases.extend(_check(check, program, solution, is_teacher)))
        other = solution or Program("", program.setup)
        if error and (is_teacher or not attempt(lambda: _check(check, other, solution, False))):
            cases.append(program.failure("test", error))
    return [it | {"status": "notRun"} if not is_teacher and _fails_by_itself(it) else it for it in cases]


def _check(check, program, solution, is_teacher):
    if check["kind"] != "runs":
        return _check_fairly(check, program, solution)
    return check_own_samples(check, program) if is_teacher else check_runs(check, program, solution)


def _fails_by_itself(case):
    """A check may be no Python, or need what this runner lacks."""
    error = case.get("error")
    return error and not error["lines"] and (error["lacks"] or error["type"] == "SyntaxError")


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
    unfair = {_key(case) for case in checker(check, solution) if case["status"] == "failed"}
    return [case for case in cases if _key(case) not in unfair]


def _all_pass(cases):
    return all(case["status"] == "passed" for case in cases)


def _key(case):
    return case.get("name") or case["given"]
