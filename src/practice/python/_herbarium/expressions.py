"""Reads the values of a program's simple expressions, without running any of its code."""

import ast
import functools
import types
from collections.abc import Iterator, Mapping, Sequence
from typing import cast

#: The value of an expression that cannot be read.
UNKNOWN = object()


@functools.lru_cache(maxsize=4)
def tree_of(code: str) -> ast.Module:
    """Empty for a text that is no Python."""
    try:
        return ast.parse(code)
    except SyntaxError, ValueError:
        return ast.Module([], [])


def value_of(node: ast.AST, frame: types.FrameType) -> object:
    """That of a constant or a variable, or of an attribute or an item of one."""
    match node:
        case ast.Constant(value):
            return value
        case ast.Name(name):
            return frame.f_locals.get(name, frame.f_globals.get(name, UNKNOWN))
        case ast.Attribute(owner, name):
            return attributes_of(value_of(owner, frame)).get(name, UNKNOWN)
        case ast.Subscript(owner, index):
            return _item(value_of(owner, frame), value_of(index, frame))
        case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
            first, second = value_of(left, frame), value_of(right, frame)
            if type(first) is int and type(second) is int:
                return first + second if isinstance(operator, ast.Add) else first - second
            return UNKNOWN
        case _:
            return UNKNOWN


def attributes_of(value: object) -> dict[str, object]:
    """Those that an object stores. A property is none."""
    found: dict[str, object] = {}
    for owner in type(value).__mro__:
        for name, slot in vars(owner).items() if "__slots__" in vars(owner) else ():
            if isinstance(slot, types.MemberDescriptorType):
                found[name] = _stored(value, name)
    own = _stored(value, "__dict__")
    found |= cast(dict[str, object], own) if isinstance(own, dict) else {}
    return {name: it for name, it in found.items() if it is not UNKNOWN}


def is_data(value: object) -> bool:
    """Functions, classes and modules are not worth showing."""
    return not (value is UNKNOWN or callable(value) or isinstance(value, types.ModuleType))


def readable_parts(node: ast.AST) -> Iterator[ast.expr]:
    """The variables, attributes and items within a node, less what a comprehension there binds."""
    nodes = list(ast.walk(node))
    targets = [it.target for it in nodes if isinstance(it, ast.comprehension)]
    bound = {name for target in targets for name in names_in(target)}
    bound |= {it.arg for it in nodes if isinstance(it, ast.arg)}
    parts = [it for it in nodes if isinstance(it, ast.Name | ast.Attribute | ast.Subscript)]
    for part in sorted(parts, key=lambda it: (it.end_lineno or 0, it.end_col_offset or 0)):
        if not bound & names_in(part):
            yield part


def names_in(node: ast.AST) -> set[str]:
    return {it.id for it in ast.walk(node) if isinstance(it, ast.Name)}


def _stored(value: object, name: str) -> object:
    try:
        return object.__getattribute__(value, name)
    except AttributeError:
        return UNKNOWN


def _item(owner: object, index: object) -> object:
    if type(owner) is dict and type(index) in (int, str):
        return cast(Mapping[object, object], owner).get(index, UNKNOWN)
    if type(cast(object, owner)) in (list, tuple, str) and type(index) is int:
        items = cast(Sequence[object], owner)
        return items[index] if -len(items) <= index < len(items) else UNKNOWN
    return UNKNOWN
