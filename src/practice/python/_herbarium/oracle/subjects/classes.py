"""A class: an object is made, its methods are called in turn, and it is looked at after each."""

from random import Random
from typing import override

from ...transcript import Recorder
from ..inputs.shape import Context
from ..player import Globals, Player
from ..snapshots import snapshot
from ..trials import Action, Move, Outcome, Trial
from .functions import Function, call, draw_move

#: How the special methods are called.
OPERATORS = {
    "__add__": "{} + {}",
    "__sub__": "{} - {}",
    "__mul__": "{} * {}",
    "__eq__": "{} == {}",
    "__lt__": "{} < {}",
    "__le__": "{} <= {}",
    "__gt__": "{} > {}",
    "__len__": "len({})",
    "__getitem__": "{}[{}]",
    "__contains__": "{1} in {0}",
}


class Class(Function):
    """Its first action is the constructor. `readings` are attributes, or `__str__`."""

    def __init__(
        self,
        name: str,
        actions: list[Action],
        examples: list[Trial],
        context: Context,
        readings: list[str],
    ) -> None:
        super().__init__(name, actions, examples, context)
        self._readings = readings
        self._variable = f"my_{name.lower()}"
        statement, methods = context.statement, [it.name.partition(".")[2] for it in actions]
        # `Box(width)` names a parameter, and leaves the attribute to the student.
        unasked = [it for it in readings if not statement.quotes(rf"(.*\.)?{it}(\W.*)?")]
        unasked += [it for it in methods if not statement.sets_apart(it)]
        self._unasked = {it for it in unasked if it[:1].isalpha()}

    @override
    def draw(self, chance: Random) -> Trial:
        later = (self._next_move(chance) for _ in range(chance.randint(0, 7)))
        return Trial((draw_move(self.actions[0], chance), *later))

    @override
    def rearrange(self, trial: Trial, chance: Random) -> Trial:
        at = chance.randint(1, len(trial.moves))
        new = chance.choice([(), (self._next_move(chance),), trial.moves[at - 1 : at]])
        rest = trial.moves[at:] if new else trial.moves[at + 1 :]
        return Trial((trial.moves[:at] + new + rest)[:12], trial.seed)

    def _next_move(self, chance: Random) -> Move:
        """A second object shows what it shares with the first."""
        is_another = len(self.actions) == 1 or chance.random() < 0.08
        return draw_move(self.actions[0] if is_another else chance.choice(self.actions[1:]), chance)

    @override
    def _play(self, player: Player, trial: Trial, is_learning: bool) -> list[Outcome]:
        namespace, outcomes = player.as_module(), list[Outcome]()
        with player.running(trial.seed):
            for move in trial.moves:
                outcomes.append(self._make(player, move, namespace, is_learning))
                if outcomes[-1].error and move.action.name == self.name:
                    break
                if not is_learning or move is trial.moves[-1]:
                    outcomes += [self._read(player, it, namespace) for it in self._readings]
        return outcomes

    def _make(self, player: Player, move: Move, namespace: Globals, is_learning: bool) -> Outcome:
        method = move.action.name.partition(".")[2]
        callee = f"{self._variable}.{method}" if method else self.name
        outcome, result = call(player, callee, move, namespace, is_learning)
        if not method:
            namespace[self._variable] = result
            outcome.code, outcome.value = f"{self._variable} = {outcome.code}", None
        elif method in OPERATORS:
            outcome.code = OPERATORS[method].format(self._variable, *map(repr, move.values))
        outcome.is_asked = method not in self._unasked
        return outcome

    def _read(self, player: Player, name: str, namespace: Globals) -> Outcome:
        code = f"str({self._variable})" if name == "__str__" else f"{self._variable}.{name}"
        outcome = Outcome(f"{self.name}.{name}", code, is_reading=True)
        outcome.is_asked = name not in self._unasked

        def read() -> None:
            outcome.value = snapshot(eval(code, namespace))

        Recorder().install()
        outcome.error = player.run(read)
        return outcome
