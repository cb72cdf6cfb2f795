"""Finds the part of a program that has raised an exception, and the values that stood there."""

import ast
import itertools
import types
from collections.abc import Sized
from dataclasses import dataclass
from typing import TypedDict, cast

from .brief import brief
from .expressions import is_data, readable_parts, tree_of, value_of

MOST_VALUES = 6


class LineValue(TypedDict):
    name: str
    text: str
    type: str
    length: int | None


@dataclass
class Fault:
    error: BaseException
    frame: types.FrameType
    line: int
    program: ast.Module
    #: The statement, or what its header holds.
    parts: list[ast.AST]
    #: The very operation that has failed.
    operation: ast.AST | None


def find_fault(error: BaseException, file: str, code: str) -> Fault | None:
    """In the innermost frame of `file`, whose text is `code`."""
    last, entry = None, error.__traceback__
    while entry:
        last = entry if entry.tb_frame.f_code.co_filename == file else last
        entry = entry.tb_next
    if last is None:
        return None
    program, line = tree_of(code), last.tb_lineno
    positions = last.tb_frame.f_code.co_positions()
    position = next(itertools.islice(positions, last.tb_lasti // 2, None), None)
    statements = [it for it in ast.walk(program) if isinstance(it, ast.stmt)]
    around = [it for it in statements if it.lineno <= line <= (it.end_lineno or 0)]
    parts = [part for it in around for part in _own_parts(it) if _covers(part, line)]
    nodes = (node for part in parts for node in ast.walk(part))
    operation = next((it for it in nodes if _position(it) == position and _operates(it)), None)
    return Fault(error, last.tb_frame, line, program, parts, operation)


def values_at(fault: Fault) -> list[LineValue]:
    """A variable that the line was about to assign has no part in its failure."""
    updated = [it.target for it in fault.parts if isinstance(it, ast.AugAssign)]
    found: dict[str, LineValue] = {}
    for node in (it for part in fault.parts for it in readable_parts(part)):
        is_read = isinstance(getattr(node, "ctx", None), ast.Load) or node in updated
        value, name = value_of(node, fault.frame), ast.unparse(node)
        if is_read and is_data(value):
            has_length = type(value) in (str, list, tuple, dict, set)
            length = len(cast(Sized, value)) if has_length else None
            kind = type(value).__name__
            found[name] = LineValue(name=name, text=brief(value), type=kind, length=length)
    return list(found.values())[:MOST_VALUES]


def _own_parts(statement: ast.stmt) -> list[ast.AST]:
    if not hasattr(statement, "body") and not isinstance(statement, ast.Match):
        return [statement]
    children = list(ast.iter_child_nodes(statement))
    opened = [it.context_expr for it in children if isinstance(it, ast.withitem)]
    return [*opened, *(it for it in children if isinstance(it, ast.expr))]


def _covers(node: ast.AST, line: int) -> bool:
    first, last, *_ = _position(node)
    return (first or 0) <= line <= (last or 0)


def _operates(node: ast.AST) -> bool:
    """A statement that is only a call has the same position as that call."""
    return not isinstance(node, ast.Expr)


def _position(node: ast.AST) -> tuple[int | None, ...]:
    fields = ("lineno", "end_lineno", "col_offset", "end_col_offset")
    return tuple(getattr(node, it, None) for it in fields)
