"""For each JSON string on standard input, writes a line with its tree and its fault."""

import ast
import json
import sys
import warnings
from typing import cast

UNKEPT = {"type_comment", "type_ignores", "simple", "str"}
WORDS = (ast.operator, ast.unaryop, ast.cmpop, ast.boolop, ast.expr_context)


def constant(value: object) -> dict[str, object]:
    if isinstance(value, str):
        return {"kind": "str", "value": value}
    if isinstance(value, bytes):
        return {"kind": "bytes", "value": value.decode("latin-1")}
    is_singleton = value is None or value is ...
    return {"kind": repr(value) if is_singleton else type(value).__name__, "value": repr(value)}


def plain(node: object) -> object:
    """The node in the form of src/python/ast.ts."""
    if isinstance(node, list):
        return [plain(item) for item in cast("list[object]", node)]
    if isinstance(node, WORDS):
        return type(node).__name__
    if not isinstance(node, ast.AST):
        return node
    if isinstance(node, ast.Constant):
        fields = constant(node.value)
    else:
        fields = {name: plain(value) for name, value in ast.iter_fields(node) if name not in UNKEPT}
    if isinstance(node, ast.ExceptHandler):
        fields["exception"] = fields.pop("type")
    elif isinstance(node, ast.MatchSingleton):
        fields["value"] = repr(node.value)
    elif isinstance(node, ast.comprehension):
        fields["is_async"] = bool(node.is_async)
    elif isinstance(conversion := fields.get("conversion"), int):
        fields["conversion"] = chr(conversion) if conversion > 0 else None
    if hasattr(node, "lineno"):
        fields.update(line=vars(node)["lineno"], endLine=vars(node)["end_lineno"])
    return {"type": type(node).__name__, **fields}


def verdict(source: str) -> dict[str, object]:
    found: dict[str, object] = {}
    try:
        found["module"] = plain(ast.parse(source))
        compile(source, "<program>", "exec", ast.PyCF_ALLOW_TOP_LEVEL_AWAIT)
    except SyntaxError as error:
        found["fault"] = {"kind": type(error).__name__, "line": error.lineno, "message": error.msg}
    except (ValueError, MemoryError, RecursionError) as error:
        found["fault"] = {"kind": "SyntaxError", "line": None, "message": str(error)}
    return found


warnings.simplefilter("ignore")
sys.setrecursionlimit(10_000)
for request in sys.stdin:
    print(json.dumps(verdict(json.loads(request))), flush=True)
