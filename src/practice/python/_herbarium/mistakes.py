"""Names the mistakes that most beginners make. The page has the words for them."""

import ast
import builtins
import difflib
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NotRequired, TypedDict

from .expressions import UNKNOWN, tree_of, value_of
from .fault import Fault

#: The methods of lists, sets and dictionaries that change their object and give None.
IN_PLACE = {"sort", "reverse", "append", "extend", "insert", "remove", "clear", "add", "update"}
FIELD = re.compile(r"(?<!\{)\{([^\W\d]\w*)[^{}\n]*\}")
MOST_SILENT = 2


class Mistake(TypedDict):
    kind: str
    name: str
    line: int
    other: NotRequired[str]


def mistake_behind(fault: Fault) -> Mistake | None:
    """The one that explains an exception."""
    finders = (_module, _reassigned_builtin, _float_in_range, _none_operand, _text_operand)
    return next((it for find in finders for it in find(fault)), None)


def silent_mistakes(code: str, holds_number: Callable[[str], bool]) -> list[Mistake]:
    """Those that raise nothing. `holds_number` tells whether a number was typed for a variable."""
    program = tree_of(code)
    inputs = (it for it in _texts_as_numbers(program) if holds_number(it["name"]))
    found = [*_missing_fs(program), *_assigned_nones(program), *inputs]
    return list({it["kind"]: it for it in reversed(found)}.values())[::-1][:MOST_SILENT]


def _module(fault: Fault) -> Iterator[Mistake]:
    name = fault.error.name if isinstance(fault.error, ModuleNotFoundError) else None
    if not name:
        return
    if name in sys.stdlib_module_names:
        yield Mistake(kind="moduleNeedsComputer", name=name, line=fault.line)
    known = [it for it in sys.stdlib_module_names if not it.startswith("_")]
    known += [it.stem for it in Path(fault.frame.f_code.co_filename).parent.glob("*.py")]
    for other in difflib.get_close_matches(name.lower(), known, 1, 0.8):
        yield Mistake(kind="moduleMisspelt", name=name, line=fault.line, other=other)


def _reassigned_builtin(fault: Fault) -> Iterator[Mistake]:
    match fault.operation:
        case ast.Call(ast.Name(name) as function) if hasattr(builtins, name):
            value = value_of(function, fault.frame)
            if value is not UNKNOWN and not callable(value):
                lines = [line for bound, line in _bindings(fault.program) if bound == name]
                line = max((it for it in lines if it <= fault.line), default=min(lines or [1]))
                yield Mistake(kind="builtinReassigned", name=name, line=line)
        case _:
            return


def _float_in_range(fault: Fault) -> Iterator[Mistake]:
    match fault.operation:
        case ast.Call(ast.Name("range")) as call if "'float'" in str(fault.error):
            yield Mistake(kind="floatInRange", name=ast.unparse(call), line=fault.line)
        case _:
            return


def _none_operand(fault: Fault) -> Iterator[Mistake]:
    if "NoneType" in str(fault.error):
        nodes = (it for part in fault.parts for it in ast.walk(part) if isinstance(it, ast.Name))
        names = {it.id for it in nodes if value_of(it, fault.frame) is None}
        yield from (it for it in _assigned_nones(fault.program) if it["name"] in names)


def _text_operand(fault: Fault) -> Iterator[Mistake]:
    if not isinstance(fault.error, TypeError):
        return
    typed = _typed_variables(fault.program)
    for operand in _operands(fault.operation):
        value = value_of(operand, fault.frame)
        if isinstance(operand, ast.Name) and operand.id in typed and is_number(value):
            yield Mistake(kind="inputArithmetic", name=operand.id, line=typed[operand.id])


def _operands(operation: ast.AST | None) -> list[ast.expr]:
    """Those that would have to be numbers. Beside a text, `+` joins and converting is no cure."""
    match operation:
        case ast.BinOp(left, _, right) | ast.AugAssign(left, _, right):
            return [] if any(map(_has_text, (left, right))) else [left, right]
        case ast.Compare(left, _, others):
            return [left, *others]
        case ast.UnaryOp(_, operand) | ast.Subscript(_, operand):
            return [operand]
        case ast.Call(ast.Name("range" | "round" | "abs") | ast.Attribute(ast.Name("math")), given):
            return given
        case _:
            return []


def _texts_as_numbers(program: ast.Module) -> Iterator[Mistake]:
    """`"2" + "3"`, `"2" * 3`, `"2" == 2` and `"10" < "9"` all run."""
    names = [name for name, _ in _bindings(program)]
    typed = {name: it for name, it in _typed_variables(program).items() if names.count(name) == 1}

    def is_typed(node: ast.expr) -> bool:
        return isinstance(node, ast.Name) and node.id in typed

    def is_literal(node: ast.expr) -> bool:
        return isinstance(node, ast.Constant) and type(node.value) in (int, float)

    for node in ast.walk(program):
        match node:
            case ast.BinOp(left, ast.Add(), right) | ast.Compare(
                left, [ast.Lt() | ast.Gt()], [right]
            ):
                is_mistaken = is_typed(left) and is_typed(right)
            case ast.BinOp(left, ast.Mult(), right) | ast.Compare(left, [ast.Eq()], [right]):
                is_mistaken = is_literal(left) or is_literal(right)
            case _:
                continue
        for name in (ast.unparse(it) for it in (left, right) if is_mistaken and is_typed(it)):
            yield Mistake(kind="inputArithmetic", name=name, line=typed[name])


def _assigned_nones(program: ast.Module) -> Iterator[Mistake]:
    nodes = list(ast.walk(program))
    defined = {it.name for it in nodes if isinstance(it, ast.FunctionDef)}
    imported = {it.asname or it.name for it in nodes if isinstance(it, ast.alias)}
    for node in nodes:
        match node:
            case ast.Assign([ast.Name(name)], ast.Call(ast.Attribute(ast.Name(owner), method))):
                is_in_place = method in IN_PLACE - defined and owner not in imported
                if is_in_place or (owner, method) == ("random", "shuffle"):
                    call = ast.unparse(node.value)
                    yield Mistake(kind="assignsNone", name=name, line=node.lineno, other=call)
            case _:
                continue


def _missing_fs(program: ast.Module) -> Iterator[Mistake]:
    """Only in what is printed, asked or returned as it stands, or where nothing formats a text."""
    nodes = list(ast.walk(program))
    variables = {name for name, _ in _bindings(program)}
    formats = any(getattr(it, "attr", "") in ("format", "format_map", "replace") for it in nodes)
    for node in nodes:
        match node:
            case ast.Call(ast.Name("print" | "input"), texts):
                pass
            case ast.Return(text) | ast.Assign(_, text) if text and not formats:
                texts = [text]
            case _:
                continue
        for text in (it for it in texts if isinstance(it, ast.Constant)):
            field = FIELD.search(text.value) if isinstance(text.value, str) else None
            if field and field[1] in variables:
                yield Mistake(kind="missingF", name=field[0], line=text.lineno)


def is_number(text: object) -> bool:
    """Whether a value is a text that `float` would take."""
    return type(text) is str and bool(re.fullmatch(r"\s*[-+]?\d+(\.\d*)?\s*", text))


def _has_text(node: ast.expr) -> bool:
    return any(isinstance(getattr(it, "value", None), str) for it in ast.walk(node))


def _typed_variables(program: ast.Module) -> dict[str, int]:
    """With their lines, those that are given what `input` gives."""
    found: dict[str, int] = {}
    for node in ast.walk(program):
        match node:
            case ast.Assign([ast.Name(name)], ast.Call(ast.Name("input"))):
                found.setdefault(name, node.lineno)
            case _:
                continue
    return found


def _bindings(program: ast.Module) -> Iterator[tuple[str, int]]:
    for node in ast.walk(program):
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            yield node.id, node.lineno
        elif isinstance(node, ast.arg):
            yield node.arg, node.lineno
