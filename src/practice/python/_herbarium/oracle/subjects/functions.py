"""A function, and the arguments that it is called with."""

from collections.abc import Callable
from random import Random
from typing import cast

from ...cases import Case
from ...transcript import Recorder
from ..inputs.containers import Lists
from ..inputs.shape import Context, Oddity, Shape
from ..inputs.texts import Texts
from ..inputs.typed import Typed
from ..player import Globals, Player
from ..snapshots import Value, snapshot, used_up
from ..trials import Action, Move, Outcome, Trial


class Function:
    def __init__(
        self, name: str, actions: list[Action], examples: list[Trial], context: Context
    ) -> None:
        self.name, self.actions, self.examples = name, actions, examples
        self._context = context

    def takes_input(self) -> bool:
        return len(self.actions) > 1 or bool(self.actions[0].parameters)

    def draw(self, chance: Random) -> Trial:
        """A second call shows what a first one leaves behind."""
        count = 2 if chance.random() < 0.1 else 1
        return Trial(tuple(draw_move(chance.choice(self.actions), chance) for _ in range(count)))

    def rearrange(self, trial: Trial, chance: Random) -> Trial:
        """Gives its sequences one length."""
        move = trial.moves[-1]
        length = min((len(it) for it in move.values if isinstance(it, str | list)), default=0)
        values = (it[:length] if isinstance(it, str | list) else it for it in move.values)
        return Trial((Move(move.action, tuple(values)),), trial.seed)

    def explore(self, player: Player, trial: Trial, chance: Random) -> tuple[Trial, list[Outcome]]:
        return trial, self._play(player, trial, is_learning=True)

    def play(self, player: Player, trial: Trial) -> list[Outcome]:
        return self._play(player, trial, is_learning=False)

    def oddities(self, trial: Trial) -> set[Oddity]:
        shown = [move for it in self.examples for move in it.moves]
        is_told = self._context.statement.mentions("sameLength")
        is_even = (is_told or bool(shown)) and not any(map(_is_uneven, shown))
        return {"uneven"} if is_even and any(map(_is_uneven, trial.moves)) else set()

    def case(self, trial: Trial, outcomes: list[Outcome]) -> Case:
        code = "\n".join(it.code for it in outcomes if it is outcomes[-1] or not it.is_reading)
        return {
            "kind": "call",
            "status": "passed",
            "given": code,
            "replay": {"typed": [], "code": code, "seed": trial.seed},
        }

    def _play(self, player: Player, trial: Trial, is_learning: bool) -> list[Outcome]:
        namespace = player.as_module()
        with player.running(trial.seed):
            return [call(player, self.name, it, namespace, is_learning)[0] for it in trial.moves]


def draw_move(action: Action, chance: Random) -> Move:
    return Move(action, tuple(it.draw(chance) for it in action.parameters.values()))


def call(
    player: Player, callee: str, move: Move, namespace: Globals, is_learning: bool
) -> tuple[Outcome, object]:
    """The outcome of calling what an expression gives, and the very object that comes back."""
    names = list(move.action.parameters)
    written = (name * name.endswith("=") + repr(it) for name, it in zip(names, move.values))
    outcome = Outcome(move.action.name, f"{callee}({', '.join(written)})")
    results: list[object] = [None]

    def action() -> None:
        values = [eval(repr(it), namespace) for it in move.values]
        if is_learning:
            values = [*map(_noting, values, move.action.parameters.values())]
        outcome.before = tuple(map(snapshot, values))
        plain = [it for name, it in zip(names, values) if not name.endswith("=")]
        keywords = {name[:-1]: it for name, it in zip(names, values) if name.endswith("=")}
        try:
            results[0] = cast("Callable[..., object]", eval(callee, namespace))(*plain, **keywords)
            outcome.value = snapshot(used_up(results[0]))
        finally:
            outcome.after = tuple(map(snapshot, values))

    recorder = Recorder().install()
    outcome.error = player.run(action)
    outcome.lines = recorder.finish()
    return outcome, results[0]


def _noting(value: object, shape: Shape) -> object:
    if isinstance(shape, Texts) and isinstance(value, str):
        return Typed(value, shape.uses)
    if isinstance(shape, Lists) and isinstance(shape.item, Texts) and isinstance(value, list):
        return [_noting(it, shape.item) for it in cast("list[Value]", value)]
    return value


def _is_uneven(move: Move) -> bool:
    kinds = (str, list)
    return any(len({len(it) for it in move.values if isinstance(it, kind)}) > 1 for kind in kinds)
