"""Counts the work of a program, so that a check ends, and ends alike on every machine."""

import ast
import builtins


class Runaway(BaseException):
    """The program has used up its steps."""


class Meter:
    """A step is a call or a turn of a loop. Only a `while` may be endless: the rest is slow."""

    def __init__(self) -> None:
        self.steps = self.turns = self._limit = 0

    def start(self, limit: int) -> None:
        self.steps, self.turns, self._limit = 0, 0, limit
        provide(step=self._step, turn=self._turn)

    def _step(self) -> bool:
        self.steps += 1
        if self.steps > self._limit:
            raise Runaway
        return True

    def _turn(self) -> None:
        self.turns += 1
        self._step()


def metered(tree: ast.Module) -> ast.Module:
    """Lines keep their numbers. A bare `except:` is no escape, since every later step raises."""
    for node in list(ast.walk(tree)):
        if isinstance(node, ast.comprehension):
            node.ifs.insert(0, ast.copy_location(hook("step"), node.iter))
        elif isinstance(node, ast.While | ast.For | ast.FunctionDef):
            count = ast.Expr(hook("turn" if isinstance(node, ast.While) else "step"))
            has_docstring = isinstance(node, ast.FunctionDef) and ast.get_docstring(node)
            node.body.insert(bool(has_docstring), ast.copy_location(count, node))
    return ast.fix_missing_locations(tree)


def provide(**functions: object) -> None:
    """Puts functions among the built-ins, under names that no program has."""
    for name, function in functions.items():
        setattr(builtins, f"__{name}__", function)


def hook(name: str, *arguments: ast.expr | int) -> ast.Call:
    """A call of a function that has been provided."""
    nodes = [ast.Constant(it) if isinstance(it, int) else it for it in arguments]
    return ast.Call(ast.Name(f"__{name}__", ast.Load()), nodes, [])
