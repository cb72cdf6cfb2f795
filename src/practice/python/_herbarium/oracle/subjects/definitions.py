"""Makes a subject of each function and class that an exercise asks for."""

import ast
import inspect
import itertools
from collections.abc import Callable
from random import Random

from ..inputs.shape import Context
from ..player import Player
from ..trials import Action, Move, Trial
from .classes import OPERATORS, Class
from .examples import Examples
from .functions import Function
from .signatures import Options, moves_of, options_of, parameters_of

MOST_EXAMPLES = 20
MOST_GUESSES = 70
DRAWS_PER_GUESS = 8


class Definitions:
    def __init__(self, context: Context, solution: Player, examples: Examples) -> None:
        self._context, self._solution, self._examples = context, solution, examples
        #: The subjects with a parameter of which nothing shows the type.
        self.guessed: set[str] = set()
        self._options: dict[Action, Options] = {}

    def subject(self, name: str) -> Function | None:
        defined = self._solution.as_module().get(name)
        self._options = {}
        if isinstance(defined, type):
            subject = self._of_class(name, defined)
        elif callable(defined):
            actions, moves = self._actions(name, defined, is_method=False)
            trials = {it.text(): it for it in (Trial((move,)) for move in moves.values())}
            subject = Function(name, actions, [*trials.values()][:MOST_EXAMPLES], self._context)
        else:
            return None
        if not subject or not subject.actions:
            return None
        # What a constructor takes shows only once the methods are called aright.
        for action, options in [*self._options.items()] * (2 if len(self._options) > 1 else 1):
            self._guess(subject, action, options)
        return subject

    def _actions(
        self,
        name: str,
        function: Callable[..., object],
        is_method: bool,
        maker: Action | None = None,
    ) -> tuple[list[Action], dict[int, Move]]:
        parameters = parameters_of(function, is_method)
        calls = [it for it in self._examples.calls if it.name == name]
        if moves := moves_of(calls, parameters, self._context):
            return list(dict.fromkeys(it.action for it in moves.values())), moves
        options = options_of(parameters, self._context, maker)
        if name in self._examples.opaque or not all(options.values()):
            return [], {}
        action = Action(name, {key: shapes[0] for key, shapes in options.items()})
        self._options[action] = options
        return [action], {}

    def _of_class(self, name: str, defined: type) -> Class | None:
        statement = self._context.statement
        constructor = inspect.getattr_static(defined, "__init__")
        makers, moves = self._actions(name, constructor, is_method=True)
        if not makers:
            return None
        actions = makers[:1]
        own = dict(inspect.getmembers(defined, inspect.isfunction))
        used = {it.name for it in self._examples.calls}
        for method, function in own.items():
            is_shown = f"{name}.{method}" in used or statement.names(method)
            is_bound = not isinstance(inspect.getattr_static(defined, method), staticmethod)
            if is_shown and is_bound and (method in OPERATORS or not method.startswith("_")):
                found, more = self._actions(f"{name}.{method}", function, True, makers[0])
                actions, moves = actions + found, moves | more
        lives: dict[int | None, list[Move]] = {}
        for call in self._examples.calls:
            if id(call) in moves:
                lives.setdefault(call.owner, []).append(moves[id(call)])
        made = [it for it in lives.values() if it[0].action in makers]
        examples = [Trial(tuple(it[:MOST_EXAMPLES])) for it in made[:MOST_EXAMPLES]]
        is_printed = f"{name}.__str__" in used or statement.names("__str__")
        readings = self._attributes(defined) + ["__str__"] * ("__str__" in own and is_printed)
        return Class(name, actions, examples, self._context, readings)

    def _attributes(self, defined: type) -> list[str]:
        """Those that the statement names, or that the solution reads from outside."""
        nodes = [
            it for it in ast.walk(ast.parse(self._solution.code)) if isinstance(it, ast.Attribute)
        ]
        outside = {it.attr for it in nodes if getattr(it.value, "id", "") not in ("self", "other")}
        names: set[str] = set()
        for base in defined.__mro__[:-1]:
            names |= {*vars(base).get("__static_attributes__", ()), *inspect.get_annotations(base)}
            names |= {key for key, it in vars(base).items() if isinstance(it, property)}
        return sorted(
            it
            for it in names
            if not it.startswith("_") and (it in outside or self._context.statement.names(it))
        )

    def _guess(self, subject: Function, action: Action, options: Options) -> None:
        """Takes the likeliest shapes on which the solution runs, and gives more than one result."""
        ranks = itertools.product(*(range(len(it)) for it in options.values()))
        guesses = sorted(itertools.islice(ranks, 5000), key=lambda it: (sum(it), len({*it})))
        guesses = [*guesses[:MOST_GUESSES], *(it for it in guesses if len({*it}) == 1)]
        if all(len(it) == 1 for it in options.values()):
            return
        self.guessed.add(subject.name)
        best, best_merit = action.parameters, (-1.0, False)
        for guess in guesses:
            action.parameters = {key: it[rank] for (key, it), rank in zip(options.items(), guess)}
            merit = self._merit(subject)
            if merit > best_merit:
                best, best_merit = action.parameters, merit
            if merit == (1, True):
                break
        action.parameters = best

    def _merit(self, subject: Function) -> tuple[float, bool]:
        chance = Random(0)
        trials = (subject.draw(chance) for _ in range(DRAWS_PER_GUESS))
        outcomes = [
            it for trial in trials for it in subject.explore(self._solution, trial, chance)[1]
        ]
        mistyped = sum(isinstance(it.error, TypeError | AttributeError) for it in outcomes)
        results = {
            repr((it.value, it.lines, it.after != it.before)) for it in outcomes if not it.error
        }
        is_varied = (
            len(results) > 1
            or len({repr(it.after) for it in outcomes if it.after != it.before}) > 1
        )
        return (1 - mistyped / len(outcomes) if results else 0), is_varied
