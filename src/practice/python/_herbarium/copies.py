"""Catches an answer that prints the results of the sample, whatever is typed."""

import ast

from .sessions import Session
from .transcript import first_difference

BRANCHES = (ast.If, ast.IfExp, ast.Match, ast.For, ast.While, ast.comprehension, ast.FunctionDef)


def check_not_copied(session, program, solution):
    """Other answers may be out of bounds, so they judge only a program that has no branch."""
    if not session.answers or any(
        isinstance(it, BRANCHES) for it in ast.walk(ast.parse(program.code))
    ):
        return []
    sample = {"text": "", "typed": "\n".join(map(_changed, session.answers))}
    other = Session(sample, program)
    if other.error or _results(other.actual) != _results(session.play(program)[0]):
        return []
    wanted, error = other.play(solution)
    if (
        error
        or _results(wanted) == _results(session.actual)
        or not first_difference(wanted, other.actual)
    ):
        return []
    return [other.case(program, other.actual, None, wanted) | {"advice": "copied"}]


def _changed(answer):
    if answer[-1:].isdecimal():
        return answer[:-1] + str((int(answer[-1]) + 1) % 10)
    return answer + answer[-1] if answer[-1:].isalpha() else answer


def _results(lines):
    return [line.text for line in lines if line.answer is None]
