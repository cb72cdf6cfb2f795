"""Starts what a trace watches: a run at the console, a case once more, or the checks."""

import builtins
import io
import random
import sys
from collections.abc import Callable, Iterable
from typing import TextIO, TypedDict

from .cases import Check, Replay
from .checks import check_all
from .commands import split_words
from .packages import show_figures
from .program import EXERCISE, Program, attempt, unless_exit
from .terminal import Flood, LiveTerminal, Terminal


class Subject(TypedDict, total=False):
    """It has `replay`, or `checks`, or else the fields of a run at the console."""

    replay: Replay
    checks: list[Check]
    only: str
    arguments: str
    seed: int
    answers: list[str | None]


def play(program: Program, subject: Subject, on_start: Callable[[], None]) -> BaseException | None:
    """Gives what it raises. `on_start` is called once all that only prepares it has run."""
    if "replay" in subject:
        return _replay(program, subject["replay"], on_start)
    if "checks" in subject:
        builtins.__dict__["print"] = _print_watched
        on_start()
        check_all({"kind": "check", "checks": subject["checks"], "setup": program.setup}, program)
        return None
    return run_at_console(program, subject, on_start)[1]


def run_at_console(
    program: Program, settings: Subject, on_start: Callable[[], None]
) -> tuple[dict[str, object], BaseException | None]:
    """Gives its globals, and what it raises."""
    terminal = LiveTerminal(settings.get("answers", []))
    namespace = program.start("__main__")
    sys.argv += split_words(settings.get("arguments", ""))
    terminal.install()
    random.seed(settings.get("seed"))
    on_start()
    error = unless_exit(attempt(lambda: exec(program.compile(), namespace)))
    if not isinstance(error, Flood):
        attempt(terminal.flush)
        # A notebook shows a figure without being asked to.
        attempt(show_figures)
    return namespace, error


def _replay(program: Program, replay: Replay, on_start: Callable[[], None]) -> BaseException | None:
    if error := attempt(program.compile):
        return error
    code = replay.get("code")
    namespace, error = program.load() if code else (program.start("__main__"), None)
    if error:
        # It fails before the case starts, so that is what there is to watch.
        code, namespace = None, program.start("program")
    sys.argv += split_words(replay.get("arguments") or "")
    _ScriptedTerminal(replay["typed"]).install()
    random.seed(replay.get("seed"))
    on_start()
    compiled = compile(code, EXERCISE, "exec") if code else program.compile()
    return unless_exit(attempt(lambda: exec(compiled, namespace)))


class _ScriptedTerminal(Terminal):
    """It shows nothing, and so no output is too much for it."""

    def __init__(self, typed: Iterable[str]) -> None:
        super().__init__()
        self._typed = iter(typed)

    def show(self, text: str, is_optional: bool) -> None:
        """Only its watcher reads."""

    def spend(self, characters: int, writes: int) -> None:
        """The limits of the trace end the run."""

    def ask(self, prompt: str) -> str | None:
        return next(self._typed, None)


_print = print


def _print_watched(
    *values: object,
    sep: str | None = " ",
    end: str | None = "\n",
    file: TextIO | None = None,
    flush: bool = False,
) -> None:
    """A test may have put a buffer of its own in the place of the screen."""
    text = io.StringIO()
    _print(*values, sep=sep, end=end, file=text)
    _print(text.getvalue(), end="", file=file, flush=flush)
    if file is None and not isinstance(sys.stdout, Terminal) and Terminal.watcher:
        Terminal.watcher(text.getvalue(), False)
