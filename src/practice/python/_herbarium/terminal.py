"""What stands for the keyboard and the screen."""

import builtins
import functools
import getpass
import io
import operator
import re
import sys
import time
from collections.abc import Callable, Iterable
from typing import ClassVar, Self

from . import host

MOST_CHARACTERS = 500_000
MOST_WRITES = 10_000
#: They set colours, move the cursor or clear the screen.
ESCAPES = re.compile(r"\x1b(\[[\d;:?]*[A-Za-z]|c)")
CLEAR_SCREEN = "\x1b[2J\x1b[H"

_sleep = time.sleep


class Flood(BaseException):
    """The program has printed more than anyone would read."""


class Terminal(io.TextIOBase):
    """A subclass says where text shows, and where answers come from."""

    encoding = "utf-8"
    #: Hears all that any terminal shows, and whether it was typed.
    watcher: ClassVar[Callable[[str, bool], None] | None] = None
    obeys_escapes = False

    def __init__(self) -> None:
        self._characters = self._writes = 0

    def show(self, text: str, is_optional: bool) -> None:
        raise NotImplementedError

    def ask(self, prompt: str) -> str | None:
        """Gives None at the end of the input."""
        raise NotImplementedError

    def ask_secret(self, prompt: str) -> str | None:
        return self.ask(prompt)

    def wait(self, seconds: float) -> None:
        """Nobody watches a check, so it does not wait."""

    def install(self) -> Self:
        sys.__dict__.update(stdin=self, stdout=self, stderr=_Asides(self))
        builtins.__dict__["input"] = _BuiltIn("input", self._input)
        getpass.__dict__["getpass"] = _BuiltIn("getpass", self._getpass)
        time.__dict__["sleep"] = _BuiltIn("sleep", self._sleep)
        return self

    def write(self, text: object, is_optional: bool = False) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self.spend(len(text), text.count("\n"))
        _tell_watcher(text)
        self.show(self._shown(text), is_optional)
        return len(text)

    def spend(self, characters: int, writes: int) -> None:
        self._characters += characters
        self._writes += writes
        if self._characters > MOST_CHARACTERS or self._writes > MOST_WRITES:
            raise Flood

    def readline(self, size: int = -1, /) -> str:  # pyright: ignore[reportIncompatibleMethodOverride]
        answer = self._answer("")
        return "" if answer is None else f"{answer}\n"

    def read(self, size: int | None = -1, /) -> str:
        return "".join(self)

    @functools.cached_property
    def buffer(self) -> _Bytes:
        return _Bytes(self)

    def reconfigure(self, **settings: object) -> None:
        """The encoding is always UTF-8."""

    def __repr__(self) -> str:
        return "<_io.TextIOWrapper encoding='utf-8'>"

    def _input(self, *prompts: object, **keywords: object) -> str:
        if keywords:
            raise TypeError("input() takes no keyword arguments")
        if len(prompts) > 1:
            raise TypeError(f"input expected at most 1 argument, got {len(prompts)}")
        return self._line("".join(map(str, prompts)), is_secret=False)

    def _getpass(self, prompt: object = "Password: ", stream: object = None, **_: object) -> str:
        return self._line(str(prompt), is_secret=True)

    def _sleep(self, *arguments: object) -> None:
        if len(arguments) != 1:
            raise TypeError(f"time.sleep() takes exactly one argument ({len(arguments)} given)")
        [given] = arguments
        seconds = given if isinstance(given, float) else operator.index(given)  # pyright: ignore[reportArgumentType]
        if seconds < 0:
            raise ValueError("sleep length must be non-negative")
        self.wait(seconds)

    def _line(self, prompt: str, is_secret: bool) -> str:
        if sys.stdin is self:
            answer = self._answer(prompt, is_secret)
        else:
            # A test has put its own text in place of the keyboard.
            print(prompt, end="")
            line: str = sys.stdin.readline()
            answer = line.removesuffix("\n") if line else None
        if answer is None:
            raise EOFError("EOF when reading a line")
        return answer

    def _answer(self, prompt: str, is_secret: bool = False) -> str | None:
        _tell_watcher(prompt)
        answer = (self.ask_secret if is_secret else self.ask)(self._shown(prompt))
        if answer is not None:
            _tell_watcher("\n" if is_secret else f"{answer}\n", is_typed=True)
        return answer

    def _shown(self, text: str) -> str:
        return text if self.obeys_escapes else ESCAPES.sub("", text)


def _tell_watcher(text: str, is_typed: bool = False) -> None:
    if text and Terminal.watcher:
        Terminal.watcher(text, is_typed)


def run_command(command: object) -> int:
    """Stands for `os.system`. There is no shell, but many a first program clears the screen."""
    if not re.fullmatch(r"\s*(cls|clear)(\s*(\|\||&&?|;)\s*(cls|clear))?\s*", str(command), re.I):
        return -1
    if isinstance(sys.stdout, Terminal):
        sys.stdout.write(CLEAR_SCREEN)
    return 0


class _BuiltIn:
    """Looks like the function that it replaces, in messages and when it is printed."""

    def __init__(self, name: str, function: Callable[..., object]) -> None:
        self.__name__ = self.__qualname__ = name
        self._function = function

    def __call__(self, *arguments: object, **keywords: object) -> object:
        return self._function(*arguments, **keywords)

    def __repr__(self) -> str:
        return f"<built-in function {self.__name__}>"


_BuiltIn.__name__ = _BuiltIn.__qualname__ = type(print).__name__
_BuiltIn.__module__ = "builtins"


class _Asides:
    """A terminal as `sys.stderr` shows it. A sample may leave out what is written there."""

    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal

    def write(self, text: str) -> int:
        return self._terminal.write(text, is_optional=True)

    def __getattr__(self, name: str) -> object:
        return getattr(self._terminal, name)

    def __repr__(self) -> str:
        return repr(self._terminal)


class _Bytes(io.IOBase):
    """A terminal as `sys.stdin.buffer` and `sys.stdout.buffer` show it."""

    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal

    def readline(self, size: int | None = -1, /) -> bytes:
        return self._terminal.readline().encode()

    def read(self, size: int = -1) -> bytes:
        return self._terminal.read().encode()

    def write(self, data: bytes) -> int:
        return self._terminal.write(bytes(data).decode(errors="replace"))


class LiveTerminal(Terminal):
    """The console of the page. It shows nothing again while it replays earlier answers."""

    obeys_escapes = True

    def __init__(self, answers: Iterable[str | None]) -> None:
        super().__init__()
        self._answers = list(answers)
        self._pending = ""

    @property
    def is_replaying(self) -> bool:
        return bool(self._answers)

    def show(self, text: str, is_optional: bool) -> None:
        if self._answers:
            return
        self._pending += text
        if "\n" in text or "\r" in text:
            self.flush()

    def flush(self) -> None:
        text, self._pending = self._pending, ""
        if text:
            host.tell("output", text=text)
            self.spend(0, "\n" not in text)

    def ask(self, prompt: str, is_secret: bool = False) -> str | None:
        if self._answers:
            return self._answers.pop(0)
        self._pending += prompt
        self.flush()
        return host.read(is_secret)

    def ask_secret(self, prompt: str) -> str | None:
        return self.ask(prompt, is_secret=True)

    def wait(self, seconds: float) -> None:
        self.flush()
        if not self._answers:
            host.tell("sleeping", seconds=seconds)
            _sleep(seconds)
