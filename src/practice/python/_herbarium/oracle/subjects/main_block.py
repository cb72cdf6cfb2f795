"""The solution's own main block, run on the definitions of either program."""

import ast
import functools
from collections.abc import Callable
from random import Random

from ...cases import Case
from ...program import DEFINITIONS, EXERCISE, execute
from ...transcript import Recorder
from ...values import shown
from ..inputs.shape import Oddity
from ..player import Player
from ..snapshots import is_writable, snapshot
from ..trials import Outcome, Trial

MOST_CALLS = 100


class MainBlock:
    """It stands in where arguments cannot be invented, such as open files or functions."""

    name = "__main__"

    def __init__(self, solution: Player, names: list[str]) -> None:
        self.examples = [Trial(())]
        self._solution, self._names = solution, names
        tree = ast.parse(solution.code)
        body = tree.body[ast.get_docstring(tree) is not None :]
        self._statements = [it for it in body if not isinstance(it, DEFINITIONS)]

    def takes_input(self) -> bool:
        return False

    def draw(self, chance: Random) -> Trial:
        return self.examples[0]

    def rearrange(self, trial: Trial, chance: Random) -> Trial:
        return trial

    def explore(self, player: Player, trial: Trial, chance: Random) -> tuple[Trial, list[Outcome]]:
        return trial, self.play(player, trial)

    def play(self, player: Player, trial: Trial) -> list[Outcome]:
        """The outcome of each call, then that of the whole."""
        namespace = self._solution.as_module() | {"__name__": "__main__"}
        own, outcomes = player.as_module(), list[Outcome]()
        recorder = Recorder().install()
        for name in self._names:
            defined = namespace[name] = own[name]
            if callable(defined) and not isinstance(defined, type):
                namespace[name] = _noting(name, defined, outcomes, recorder)
        code = "\n".join(map(ast.unparse, self._statements))
        whole = Outcome(self.name, code, is_asked=False)
        with player.running(trial.seed):
            whole.error = player.run(
                lambda: [execute(it, namespace, EXERCISE) for it in self._statements]
            )
        whole.lines = recorder.finish()
        return [*outcomes, whole]

    def oddities(self, trial: Trial) -> set[Oddity]:
        return set()

    def case(self, trial: Trial, outcomes: list[Outcome]) -> Case:
        return {"kind": "call", "status": "passed", "given": outcomes[-1].code}


def _noting(
    name: str, function: Callable[..., object], outcomes: list[Outcome], recorder: Recorder
) -> Callable[..., object]:
    @functools.wraps(function)
    def noted(*arguments: object, **keywords: object) -> object:
        written = [*map(shown, arguments), *(f"{key}={shown(it)}" for key, it in keywords.items())]
        outcome, start = Outcome(name, f"{name}({', '.join(written)})"), len(recorder.lines)
        if len(outcomes) < MOST_CALLS:
            outcomes.append(outcome)
        try:
            result = function(*arguments, **keywords)
        except Exception as error:
            outcome.error = error
            raise
        value = snapshot(result)
        # What a generator or a function that comes back does shows only once it is used.
        outcome.value = value if is_writable(value) else True
        outcome.lines = recorder.lines[start:]
        return result

    return noted
