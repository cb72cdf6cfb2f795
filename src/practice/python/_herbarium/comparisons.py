"""Tells what a failed assertion expected and what came, which an AssertionError does not."""

import ast
import builtins
import re
import traceback

from .advice import advice_on_values
from .assertions import Assertion, Rewriter
from .cases import Case
from .program import Program
from .values import shown

_assertions: list[Assertion] = []
_files: list[str] = []
#: The operands of the assertions that have begun and not passed, by key and rank. Latest last.
_operands: dict[int, dict[int, object]] = {}


def parse_noting(code: str | bytes, file: str) -> ast.Module:
    """Parses tests so that their assertions note their operands."""
    builtins.__dict__.update(__noted__=_note, __forget__=_forget)
    tree: ast.Module = Rewriter(_assertions).visit(ast.parse(code, file))
    _files.extend([file] * (len(_assertions) - len(_files)))
    return ast.fix_missing_locations(tree)


def _note[T](key: int, rank: int, operand: T) -> T:
    earlier = _operands.pop(key, {})
    _operands[key] = (earlier if rank else {}) | {rank: operand}
    return operand


def _forget(*keys: int) -> None:
    for key in keys:
        _operands.pop(key, None)


def with_outcome(case: Case, error: BaseException | None, program: Program) -> Case:
    """Completes a case that has ended with this exception, or with None."""
    described = program.describe(error)
    key = _key_of(error) if error and described and not described["lines"] else None
    operands = {} if key is None else _operands[key]
    _operands.clear()
    if described is None:
        return {**case, "status": "passed"}
    is_lacking = described["lacks"] and not described["lines"]
    case = {**case, "status": "notRun" if is_lacking else "failed", "error": described}
    if key is None or _assertions[key].subject not in operands:
        return case
    _, subject, wanted = _assertions[key]
    if wanted in ("$0", "$1"):
        case["advice"] = advice_on_values(operands.get(1 - subject), operands[subject])
    expected = re.sub(r"\$(\d+)", lambda it: _written(operands.get(int(it[1]), ...)), wanted)
    if not described["message"]:
        del case["error"]
    return {**case, "expected": {"value": expected}, "got": {"value": shown(operands[subject])}}


def _key_of(error: BaseException) -> int | None:
    """That of the innermost assertion through which an AssertionError has come."""
    frames = list(traceback.walk_tb(error.__traceback__))
    for frame, line in reversed(frames if isinstance(error, AssertionError) else []):
        for key in reversed(_operands):
            if _files[key] == frame.f_code.co_filename and line in _assertions[key].lines:
                return key
    return None


def _written(value: object) -> str:
    if value is ...:
        return "…"
    return value.__name__ if isinstance(value, type) else shown(value)
