"""Reads the commands that start a script, in a sample or in a test."""

import re
import shlex
import sys
from collections.abc import Iterable
from pathlib import Path

INTERPRETER = re.compile(r"py(thon[\d.]*)?(\.exe)?")


def read_command(command: str | Iterable[object]) -> tuple[list[str], str | None]:
    """The script with its arguments, and what `echo … |`, `cat … |` or `< …` gives it."""
    words = split_words(command) if isinstance(command, str) else [str(word) for word in command]
    piped = None
    match words:
        case ["echo" | "cat" as source, *rest] if "|" in rest:
            given, words = rest[: rest.index("|")], rest[rest.index("|") + 1 :]
            piped = " ".join(given) if source == "echo" else "".join(map(_read, given))
        case [*words, "<", file]:
            piped = _read(file)
        case _:
            pass
    if words and (words[0] == sys.executable or INTERPRETER.fullmatch(Path(words[0]).name)):
        words = words[1:]
    return words, piped


def split_words(command: str) -> list[str]:
    try:
        return shlex.split(command)
    except ValueError:
        return command.split()


def _read(file: str) -> str:
    return Path(file).read_text(encoding="utf-8")
