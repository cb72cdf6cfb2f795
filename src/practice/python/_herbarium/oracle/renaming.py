"""Pairs the function of an answer with that of the solution, where a statement names neither."""

import ast
import re

from ..program import Program


def under_name_of(answer: Program, solution: Program) -> tuple[Program, str] | None:
    """The solution with its function named as the answer's, and that name."""
    own, wanted = _entry_of(answer), _entry_of(solution)
    if not own or not wanted or len(own.args.args) != len(wanted.args.args):
        return None
    is_taken = own.name != wanted.name and re.search(rf"\b{own.name}\b(?=\s*[=(])", solution.code)
    if is_taken or "input(" in solution.code:
        return None
    code = re.sub(rf"(?<![\w.]){wanted.name}(?=\()", own.name, solution.code)
    return Program(code, solution.setup), own.name


def _entry_of(program: Program) -> ast.FunctionDef | None:
    """Its one function that takes arguments and serves no other."""
    functions = [
        it for it in program.statements() if isinstance(it, ast.FunctionDef) and it.args.args
    ]
    used = {
        node.id
        for function in functions
        for node in ast.walk(function)
        if isinstance(node, ast.Name) and node.id != function.name
    }
    entries = [it for it in functions if it.name not in used]
    return entries[0] if len(entries) == 1 else None
