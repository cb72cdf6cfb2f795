"""Runs the visible assertions of an exercise among a program's globals."""

import linecache

from . import comparisons, host
from .program import EXERCISE, attempt, execute
from .suites import run_tests
from .transcript import Recorder


def check_asserts(check, program):
    namespace, error = program.load()
    if error is not None:
        return [program.failure("assert", error)]
    return [case for step in check["steps"] for case in _take(step, namespace, program)]


def _take(step, namespace, program):
    code = step["code"]
    host.tell("trying", given=code)
    Recorder().install()
    comparisons.forget()
    statements = comparisons.parse_noting(code, EXERCISE).body
    error = attempt(lambda: [execute(it, namespace) for it in statements])
    if error is not None or step["role"] == "asserts":
        return [{"kind": "assert", "given": code, **comparisons.outcome(error, program)}]
    if step["role"] == "prepares":
        return []
    # A failed test shows its own lines.
    linecache.cache[EXERCISE] = (len(code), None, code.splitlines(keepends=True), EXERCISE)
    return run_tests(
        {statements[0].name: namespace[statements[0].name]}, program, namespace.values()
    )
