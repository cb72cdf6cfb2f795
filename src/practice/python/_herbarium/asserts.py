"""Runs the visible assertions of an exercise among a program's globals."""

import ast

from . import comparisons, host
from .program import attempt, execute_statement
from .transcript import Recorder


def check_asserts(check, program):
    namespace, error = program.load()
    # An answer often keeps the assertions of its starter, and the cases below tell more.
    if error is not None and not isinstance(error, AssertionError):
        return [{"kind": "assert", "passed": False, "given": "", "error": program.describe(error)}]
    cases = []
    for statement in comparisons.parse_noting(check["code"], "<exercise>").body:
        given = ast.get_source_segment(check["code"], statement)
        host.tell("trying", given=given)
        Recorder().install()
        comparisons.forget()
        error = attempt(lambda: _execute(statement, namespace))
        if error is not None or _asserts(statement):
            cases.append({"kind": "assert", "given": given, **comparisons.outcome(error, program)})
    return cases


def _execute(statement, namespace):
    execute_statement(statement, namespace)
    if _is_test(statement):
        namespace[statement.name]()


def _is_test(statement):
    is_function = isinstance(statement, ast.FunctionDef)
    return is_function and statement.name.startswith("test") and not statement.args.args


def _asserts(statement):
    is_run = _is_test(statement) or not isinstance(statement, (ast.FunctionDef, ast.ClassDef))
    return is_run and any(isinstance(node, ast.Assert) for node in ast.walk(statement))
