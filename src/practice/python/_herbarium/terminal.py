"""What stands for the keyboard and the screen."""

import builtins
import functools
import getpass
import io
import re
import sys
import time

from . import host

MOST_CHARACTERS = 500_000
MOST_WRITES = 10_000
COLOURS = re.compile(r"\x1b\[[\d;]*[A-Za-z]")

_sleep = time.sleep


class Flood(BaseException):
    """The program has printed more than anyone would read."""


class Terminal(io.TextIOBase):
    """A subclass has `show(text, is_optional)`, and `ask(prompt)`, which gives None at the end of the input."""

    encoding = "utf-8"

    def __init__(self):
        self._characters = self._writes = 0

    def install(self):
        sys.stdin, sys.stdout, sys.stderr = self, self, _Asides(self)
        builtins.input = getpass.getpass = self.input
        time.sleep = self.sleep
        return self

    def write(self, text, is_optional=False):
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self.spend(len(text), text.count("\n"))
        self.show(COLOURS.sub("", text), is_optional)
        return len(text)

    def spend(self, characters, writes):
        self._characters += characters
        self._writes += writes
        if self._characters > MOST_CHARACTERS or self._writes > MOST_WRITES:
            raise Flood

    def input(self, prompt=""):
        if sys.stdin is self:
            answer = self.ask(COLOURS.sub("", str(prompt)))
        else:
            # A test has put its own text in place of the keyboard.
            print(prompt, end="")
            line = sys.stdin.readline()
            answer = line.removesuffix("\n") if line else None
        if answer is None:
            raise EOFError("EOF when reading a line")
        return answer

    def readline(self, size=-1):
        answer = self.ask("")
        return "" if answer is None else f"{answer}\n"

    def read(self, size=-1):
        return "".join(self)

    @functools.cached_property
    def buffer(self):
        return _Bytes(self)

    def sleep(self, seconds):
        """Nobody watches a check, so it does not wait."""

    def reconfigure(self, **settings):
        """The encoding is always UTF-8."""


class _Asides:
    """A terminal as `sys.stderr` shows it. A sample may leave out what is written there."""

    def __init__(self, terminal):
        self._terminal = terminal

    def write(self, text):
        return self._terminal.write(text, is_optional=True)

    def __getattr__(self, name):
        return getattr(self._terminal, name)


class _Bytes(io.IOBase):
    """A terminal as `sys.stdin.buffer` and `sys.stdout.buffer` show it."""

    def __init__(self, terminal):
        self._terminal = terminal

    def readline(self, size=-1):
        return self._terminal.readline().encode()

    def read(self, size=-1):
        return self._terminal.read().encode()

    def write(self, data):
        return self._terminal.write(bytes(data).decode(errors="replace"))


class LiveTerminal(Terminal):
    """The console of the page. It shows nothing again while it replays earlier answers."""

    def __init__(self, answers):
        super().__init__()
        self._answers = list(answers)
        self._pending = ""

    def show(self, text, is_optional):
        if self._answers:
            return
        self._pending += text
        if "\n" in text:
            self.flush()

    def flush(self):
        text, self._pending = self._pending, ""
        if text:
            host.tell("output", text=text)
            self.spend(0, "\n" not in text)

    def ask(self, prompt):
        if self._answers:
            return self._answers.pop(0)
        self.write(prompt)
        self.flush()
        return host.read()

    def sleep(self, seconds):
        self.flush()
        if not self._answers:
            _sleep(seconds)
