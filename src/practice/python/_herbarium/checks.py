"""Runs the checks of an exercise, the best first, and keeps the cases that say something."""

from functools import partial
from typing import Literal, NotRequired, TypedDict

from .asserts import check_asserts
from .cases import (
    AssertsCheck,
    Case,
    Check,
    DoctestCheck,
    RunsCheck,
    TestsCheck,
    Weakness,
    has_failure,
    outranked,
    with_status,
)
from .doctests import check_doctest
from .program import Program, Setup, attempt
from .runs import Runs, check_samples
from .samples import check_own_samples
from .suites import check_tests

type WrittenCheck = DoctestCheck | AssertsCheck | TestsCheck


class Job(TypedDict):
    """In a `test`, the program is the solution."""

    kind: Literal["check", "test"]
    checks: list[Check]
    setup: Setup
    solution: NotRequired[str]


def check_all(job: Job, program: Program) -> list[Case]:
    if error := attempt(program.compile):
        return [program.failure("sample", error)]
    if job["kind"] == "test":
        return [case for check in job["checks"] for case in _check_solution(check, program)]
    solution = Program(job.get("solution", ""), program.setup)
    if not solution.code or attempt(solution.compile):
        solution = None
    written = [it for it in job["checks"] if it["kind"] != "runs"]
    cases = [case for check in written for case in _check_fairly(check, program, solution)]
    cases = [with_status(it, "notRun") if _fails_by_itself(it) else it for it in cases]
    for check in job["checks"]:
        if check["kind"] == "runs" and not has_failure(cases):
            has_suite = any(it["kind"] == "tests" for it in written)
            cases += _check_runs(check, program, solution, cases, has_suite)
    return [with_status(it, "unsure") if _lacks_module(it) else it for it in cases]


def weaknesses_of(job: Job, solution: Program) -> list[Weakness]:
    """What keeps the solution from judging an answer firmly."""
    found: list[Weakness] = []
    for check in job["checks"] if job["kind"] == "test" else []:
        if check["kind"] == "runs":
            attempt(lambda check=check: found.extend(Runs(check, solution).weaknesses()))
    return found


def _check_runs(
    check: RunsCheck,
    program: Program,
    solution: Program | None,
    better: list[Case],
    has_suite: bool,
) -> list[Case]:
    """`better` are the cases of the teacher's own tests and examples, which have not failed."""
    is_outranked = any(it["status"] == "passed" for it in better)
    if solution is None:
        cases = [] if is_outranked and has_suite else check_samples(check, program)
        return outranked(cases) if is_outranked else cases
    if not (is_outranked and has_suite):
        return Runs(check, solution).check(program)
    # Tests may be few. What they leave untried can raise a doubt, but no sample can.
    compared = Runs({**check, "samples": []}, solution).check(program)
    return outranked([it for it in compared if it["kind"] != "output" and it["given"]])


def _check_solution(check: Check, solution: Program) -> list[Case]:
    cases: list[Case] = []
    run = partial(check_own_samples, check) if check["kind"] == "runs" else partial(_run, check)
    error = attempt(lambda: cases.extend(run(solution)))
    return [solution.failure("test", error)] if error else cases


def _check_fairly(check: WrittenCheck, program: Program, solution: Program | None) -> list[Case]:
    """Leaves out the cases that the solution fails too, and examples that need no answer at all."""
    cases, blank = list[Case](), Program("", program.setup)
    if error := attempt(lambda: cases.extend(_run(check, program))):
        # A check that cannot even start is no fault of an answer, if no other helps.
        is_broken = attempt(lambda: _run(check, solution or blank)) is not None
        return [with_status(program.failure("test", error), "notRun" if is_broken else "failed")]
    if not has_failure(cases):
        is_example = cases and check["kind"] != "tests"
        of_blank = _run(check, blank) if is_example else []
        return [] if of_blank and all(it["status"] == "passed" for it in of_blank) else cases
    if solution is None:
        return cases
    unfair = {_key(case) for case in _run(check, solution) if case["status"] == "failed"}
    return [case for case in cases if _key(case) not in unfair or _fails_by_itself(case)]


def _run(check: WrittenCheck, program: Program) -> list[Case]:
    if check["kind"] == "doctest":
        return check_doctest(check, program)
    return (
        check_asserts(check, program) if check["kind"] == "asserts" else check_tests(check, program)
    )


def _fails_by_itself(case: Case) -> bool:
    """A check may be no Python, or need what this runner lacks."""
    error = case.get("error")
    return bool(error and not error["lines"] and (error["lacks"] or error["type"] == "SyntaxError"))


def _lacks_module(case: Case) -> bool:
    """An answer may be right with what this runner lacks."""
    error = case.get("error")
    return case["status"] == "failed" and bool(error and error["lacks"])


def _key(case: Case) -> str:
    return case.get("name") or case["given"]
