"""Runs the visible assertions of an exercise among a program's globals."""

import ast
import linecache
from types import ModuleType

from . import host
from .cases import AssertsCheck, Case, Step
from .comparisons import parse_noting, with_outcome
from .program import EXERCISE, Program, attempt, execute
from .suites import run_tests
from .testing.subset import take_refusal
from .transcript import Recorder


def check_asserts(check: AssertsCheck, program: Program) -> list[Case]:
    namespace, error = program.load()
    if error is not None:
        return [program.failure("assert", take_refusal() or error)]
    return [case for step in check["steps"] for case in _take(step, namespace, program)]


def _take(step: Step, namespace: dict[str, object], program: Program) -> list[Case]:
    code = step["code"]
    host.tell("trying", given=code)
    Recorder().install()
    take_refusal()
    statements = parse_noting(code, EXERCISE).body
    error = attempt(lambda: [execute(it, namespace) for it in statements])
    error = take_refusal() or error
    if error is not None or step["role"] == "asserts":
        case: Case = {"kind": "assert", "status": "passed", "given": code}
        return [with_outcome(case, error, program)]
    if step["role"] == "prepares":
        return []
    # A failed test shows its own lines.
    linecache.cache[EXERCISE] = (len(code), None, code.splitlines(keepends=True), EXERCISE)
    module = ModuleType(program.file.stem)
    vars(module).update(namespace)
    names = [it.name for it in statements if isinstance(it, ast.FunctionDef | ast.ClassDef)]
    return run_tests(module, names, program, [])
