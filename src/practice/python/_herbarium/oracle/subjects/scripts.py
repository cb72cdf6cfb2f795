"""A script, and the lines that are typed to it."""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from random import Random

from ...cases import Case
from ...program import COURSE, GIVEN
from ...texts import shape_of
from ...transcript import Line, Recorder, Typist, typing
from ..inputs.shape import Context, Oddity
from ..inputs.texts import Texts
from ..inputs.typed import Typed
from ..player import Player
from ..snapshots import snapshot
from ..trials import Action, Move, Outcome, Trial

MOST_LINES = 45


class Script:
    """With a `call`, it is that function which asks the questions."""

    def __init__(
        self,
        context: Context,
        solution: Player,
        samples: list[list[str]],
        call: str | None = None,
    ) -> None:
        self.name, self._call = call or "", call
        self._context, self._solution = context, solution
        self._questions: dict[str, tuple[Action, Texts]] = {}
        self._reads_to_end = False
        dialogues = [self._dialogue(it) for it in samples]
        self._shown: dict[str, list[str]] = defaultdict(list)
        for place, _, line in (it for dialogue in dialogues for it in dialogue):
            self._shown[place].append(line)
        self.examples = [
            Trial(tuple(Move(self._question(place, name)[0], (line,)) for place, name, line in it))
            for it in dialogues
        ]
        #: Whether a first line always tells how many fields the second has.
        self._starts_with_count = bool(samples) and all(
            len(it) > 1 and it[0] == str(len(it[1].split())) != "1" for it in samples
        )

    def takes_input(self) -> bool:
        return bool(self._questions)

    def draw(self, chance: Random) -> Trial:
        """Its lines are drawn as the script asks for them."""
        return Trial(())

    def rearrange(self, trial: Trial, chance: Random) -> Trial:
        at = chance.randrange(len(trial.moves) + 1)
        rest = chance.choice([(), trial.moves[at + 1 :], trial.moves[max(at - 1, 0) :]])
        return Trial(trial.moves[:at] + rest, trial.seed)

    def explore(self, player: Player, trial: Trial, chance: Random) -> tuple[Trial, list[Outcome]]:
        waiting, moves = list(trial.moves), list[Move]()
        longest = MOST_LINES
        if self._reads_to_end:
            longest = len(waiting) or chance.randint(1, 6)

        def typist(prompt: str, printed: list[Line]) -> str | None:
            if len(moves) >= longest and trial not in self.examples:
                return None
            action, texts = self._question(*self._asker(prompt))
            planned = next((it for it in waiting if it.action is action), None)
            if planned:
                waiting.remove(planned)
            elif trial in self.examples:
                return None
            line = str(planned.values[0]) if planned else texts.draw(chance)
            if self._starts_with_count and len(moves) == 1:
                line = _with_fields(line, str(moves[0].values[0]), lambda: texts.draw(chance))
            texts.is_item |= any(it.action is action for it in moves)
            moves.append(Move(action, (line,)))
            return Typed(line, texts.uses)

        outcome, recorder = self._run(player, typist, trial.seed)
        self._reads_to_end |= recorder.is_unanswered and outcome.error is None
        return Trial(tuple(moves), trial.seed), [outcome]

    def play(self, player: Player, trial: Trial) -> list[Outcome]:
        outcome, _ = self._run(player, typing(_lines_of(trial)), trial.seed)
        outcome.before = outcome.after = tuple(_lines_of(trial))
        if player.changes_files:
            outcome.lines += map(Line, _lines_written(player))
        return [outcome]

    def oddities(self, trial: Trial) -> set[Oddity]:
        """A loop may be ended before it has had anything to work on."""
        counts = Counter(move.action for move in trial.moves)
        loops = any(texts.is_item for _, texts in self._questions.values())
        return {"empty"} if loops and counts.total() == 1 else set()

    def case(self, trial: Trial, outcomes: list[Outcome]) -> Case:
        typed = _lines_of(trial)
        return {
            "kind": "input" if typed else "output",
            "status": "passed",
            "given": "\n".join(typed),
            "start": self._call,
            "replay": {"typed": typed, "code": self._call, "seed": trial.seed},
        }

    def _run(self, player: Player, typist: Typist, seed: int) -> tuple[Outcome, Recorder]:
        call, outcome = self._call, Outcome(self.name)
        start = partial(eval, call, player.as_module()) if call else player.as_script()

        def run() -> None:
            outcome.value = snapshot(start())

        recorder = Recorder(typist).install()
        with player.running(seed):
            outcome.error = player.run(run)
        outcome.lines = recorder.finish()
        return outcome, recorder

    def _dialogue(self, sample: list[str]) -> list[tuple[str, str, str]]:
        """Each line of a sample, after the place that asks for it and the variable that gets it."""
        dialogue: list[tuple[str, str, str]] = []

        def typist(prompt: str, printed: list[Line]) -> str | None:
            if len(dialogue) == len(sample):
                return None
            dialogue.append((*self._asker(prompt), sample[len(dialogue)]))
            return dialogue[-1][-1]

        self._run(self._solution, typist, 0)
        return dialogue

    def _asker(self, prompt: str) -> tuple[str, str]:
        """A question is known by its words, or else by its place in the code."""
        frame, lines = sys._getframe(), list[int]()  # pyright: ignore[reportPrivateUsage]
        while frame:
            if frame.f_code.co_filename == str(self._solution.file):
                lines.append(frame.f_lineno)
            frame = frame.f_back
        code = self._solution.code.split("\n")[lines[0] - 1] if lines else ""
        assigned = re.match(r"\s*(\w+)\s*=", code)
        is_worded = any(map(str.isalpha, prompt))
        return shape_of(prompt) if is_worded else str(lines[:2]), assigned[1] if assigned else ""

    def _question(self, place: str, variable: str) -> tuple[Action, Texts]:
        if place not in self._questions:
            texts = Texts(self._shown[place], self._context, variable)
            # What is read from `sys.stdin` comes as plain strings, which note nothing.
            if "stdin" in self._solution.code and "".join(self._shown[place]).isdecimal():
                texts.uses.conversion = int
            self._questions[place] = Action(place, {variable: texts}), texts
        return self._questions[place]


def _lines_of(trial: Trial) -> list[str]:
    return [str(move.values[0]) for move in trial.moves]


def _with_fields(line: str, count: str, draw: Callable[[], str]) -> str:
    wanted = min(int(count), MOST_LINES) if count.isdecimal() else 0
    more = (field for _ in range(wanted) for field in draw().split())
    return " ".join([*line.split(), *more][:wanted])


def _lines_written(player: Player) -> Iterator[str]:
    """What a script saves is a result, like what it prints."""
    for file in sorted(Path(player.file.parent).iterdir()):
        given = GIVEN / file.relative_to(COURSE)
        is_given = given.is_file() and file.is_file() and given.read_bytes() == file.read_bytes()
        if file.is_file() and file != player.file and not is_given:
            yield from file.read_text(encoding="utf-8", errors="replace").splitlines()
