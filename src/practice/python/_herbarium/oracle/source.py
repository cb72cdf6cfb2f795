"""What the text of a program tells without running it."""

import ast
import itertools
import math
import re
from collections.abc import Iterable, Iterator

from .statement import Statement

WORD = re.compile(r"[^\W\d_]+")
PLACEHOLDER = re.compile(r"\{[^{}]*\}|%[-+ 0#]*[\d.]*[sdfr]|\x1b\[[\d;:]*[A-Za-z]")
#: Those that need no stating: units of time, angles, letters, powers of ten, halves.
FAMILIAR = {*range(14), 24, 26, 28, 29, 30, 31, 32, 52, 60, 65, 97, 180, 360, 365, 3600, 86400, 0.5}
ORDERS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)


class Source:
    def __init__(self, code: str, without_main_block: bool = False) -> None:
        body = ast.parse(code).body
        kept = _definitions_among(body) if without_main_block else body
        self.nodes = [node for statement in kept for node in ast.walk(statement)]
        remarks = {id(it.value) for it in self.nodes if isinstance(it, ast.Expr)}
        self.texts = _texts(it for it in self.nodes if id(it) not in remarks)
        prose = PLACEHOLDER.sub(" ", "\n".join(self.texts))
        #: Its own words, unlike those that it computes. Python words a few values itself.
        self.words = {*WORD.findall(prose), "True", "False", "None"}
        self.written_numbers = {float(it) for it in re.findall(r"\d+(?:\.\d+)?", prose)}
        self.numbers = _numbers(self.nodes)
        self.called = {_name_of(it.func) for it in self.nodes if isinstance(it, ast.Call)}
        tables = [it.keys for it in self.nodes if isinstance(it, ast.Dict)]
        tables += [it.elts for it in self.nodes if isinstance(it, ast.Set)]
        self.keys = _texts(key for table in tables for key in table if key)
        self.fields = _texts(it.slice for it in self.nodes if isinstance(it, ast.Subscript))
        tests = [it for it in self.nodes if isinstance(it, ast.Compare | ast.MatchValue)]
        extremes = [it for it in self.nodes if _is_call(it, "min", "max")]
        orders = [it for it in tests if isinstance(it, ast.Compare) and type(it.ops[0]) in ORDERS]
        #: The numbers that stand in its comparisons, and in those of them that tell which is more.
        self.thresholds = _numbers(self._parts_of([*tests, *extremes]))
        self.bounds = _numbers(self._parts_of([*orders, *extremes]))

    def unstated_number(self, statement: Statement) -> float | None:
        """A rate, a bound or a menu's number that its author has chosen, and not told."""
        given = {abs(it) for it in statement.numbers}
        known = {*given, *(it + step for it in given for step in (-1, 1))}
        known |= {form for it in given for form in (it / 100, 1 + it / 100, abs(1 - it / 100))}
        for first, second in itertools.product(sorted(given)[:25], repeat=2):
            known |= {first + second, abs(first - second), first * second}
        bounds = [
            it.args for it in self.nodes if _is_call(it, "range") and isinstance(it, ast.Call)
        ]
        for number in _numbers(it for arguments in bounds for it in arguments):
            if number > 3 and not given & {number - 1, number, number + 1}:
                return number
        for number in self.numbers:
            is_round = number > 0 and math.log10(number) % 1 == 0
            is_known = any(math.isclose(number, it) for it in known)
            if not (number in FAMILIAR or is_round or is_known):
                return number
        # A menu is known if the statement has numbers that span it.
        spans = (it for it in self.menus() if it[1] not in given and it[1] + 1 not in given)
        return next((last for _, last in spans), None)

    def unstated_data(self, statement: Statement) -> object:
        """A value that a program without input works on, and that its author has made up."""
        holders = [it.value for it in self.nodes if isinstance(it, ast.Assign)]
        holders += [it for it in self.nodes if isinstance(it, ast.List | ast.Tuple | ast.Dict)]
        holders += [it for it in self.nodes if isinstance(it, ast.Call) and self._is_own(it)]
        parts = [part for it in holders for part in (it, *ast.iter_child_nodes(it))]
        given = {abs(it) for it in statement.numbers} | {0, 1}
        return next(
            itertools.chain(
                (it for it in _numbers(parts) if it not in given),
                (it for it in _texts(parts) if WORD.search(it) and not statement.says(it)),
            ),
            None,
        )

    def is_only_tested(self, name: str) -> bool:
        """Whether nothing is asked of a variable but its truth."""
        tests = [it.test for it in self.nodes if isinstance(it, ast.If | ast.IfExp)]
        tests += [part for it in self.nodes if isinstance(it, ast.BoolOp) for part in it.values]
        tests += [it.operand for it in self.nodes if isinstance(it, ast.UnaryOp) and _is_not(it)]
        uses = [it for it in self.nodes if isinstance(it, ast.Name) and it.id == name]
        return bool(uses) and all(it in tests for it in uses)

    def _is_own(self, call: ast.Call) -> bool:
        definitions = (it for it in self.nodes if isinstance(it, ast.FunctionDef | ast.ClassDef))
        return any(it.name == _name_of(call.func) for it in definitions)

    def _parts_of(self, tests: list[ast.AST]) -> Iterator[ast.AST]:
        """With the values of the names that stand in them."""
        parts = [part for test in tests for part in ast.walk(test)]
        names = {it.id for it in parts if isinstance(it, ast.Name)}
        yield from parts
        for node in self.nodes:
            if isinstance(node, ast.Assign) and _name_of(node.targets[0]) in names:
                yield node.value

    def menus(self) -> list[list[float]]:
        """The first and the last of the numbers with which one variable is compared in turn."""
        options: dict[str | None, set[float]] = {}
        for node in self.nodes:
            match node:
                case ast.Compare(ast.Name(name), [ast.Eq()], [ast.Constant(int(number))]):
                    options.setdefault(name, set()).add(number)
                case ast.Compare(ast.Name(name), [ast.In()], [ast.Tuple(items) | ast.List(items)]):
                    options.setdefault(name, set()).update(_numbers(items))
                case ast.MatchValue(ast.Constant(int(number))):
                    options.setdefault(None, set()).add(number)
                case _:
                    pass
        return [[min(it), max(it)] for it in options.values() if len(it) > 2]


def _definitions_among(body: list[ast.stmt]) -> list[ast.stmt]:
    """With the constants that they read."""
    definitions = [it for it in body if isinstance(it, ast.FunctionDef | ast.ClassDef)]
    names = [it for node in definitions for it in ast.walk(node) if isinstance(it, ast.Name)]
    own = {it.arg for node in definitions for it in ast.walk(node) if isinstance(it, ast.arg)}
    read = {it.id for it in names} - own - {it.id for it in names if type(it.ctx) is ast.Store}
    assignments = [it for it in body if isinstance(it, ast.Assign)]
    return [*definitions, *(it for it in assignments if _name_of(it.targets[0]) in read)]


def _name_of(node: ast.AST) -> str:
    return getattr(node, "id", None) or getattr(node, "attr", "")


def _is_not(node: ast.UnaryOp) -> bool:
    return isinstance(node.op, ast.Not)


def _is_call(node: ast.AST, *names: str) -> bool:
    return isinstance(node, ast.Call) and _name_of(node.func) in names


def _texts(nodes: Iterable[ast.AST]) -> list[str]:
    values = (it.value for it in nodes if isinstance(it, ast.Constant))
    return list(dict.fromkeys(it for it in values if isinstance(it, str)))


def _numbers(nodes: Iterable[ast.AST]) -> list[float]:
    values = (it.value for it in nodes if isinstance(it, ast.Constant))
    numbers = (it for it in values if isinstance(it, int | float) and not isinstance(it, bool))
    return sorted({it for it in numbers if it < 1e15})
