"""Plays a sample as a session, in which some lines are printed and others are typed."""

import ast
import re
import sys
from collections.abc import Mapping
from functools import partial

from .advice import advice_on_lines
from .alignment import Aligner, typing_into
from .cases import Case, Sample
from .cells import Cells
from .commands import read_command
from .program import EXERCISE, Program, attempt, defines, execute, unless_exit
from .terminal import Flood
from .transcript import Line, Recorder, answers_of, first_difference, is_ellipsis, text_of, typing

#: As Python or IPython prints it, up to the name of the exception.
TRACEBACK = re.compile(
    r"^(?:-+\n\w+ +)?Traceback \(most recent call last\).*^([\w.]+)", re.S | re.M
)


type Run = tuple[list[Line], BaseException | None]


def sessions_of(sample: Sample, program: Program) -> list[Session]:
    """One for each run that a sample shows."""
    session = Session(sample, program)
    if session.holds():
        return [session]
    error = program.describe(session.error)
    if "code" in sample and error and error["type"] == "NameError" and not error["lines"]:
        # The code above the sample only shows how a call is written.
        plain = sample.copy()
        del plain["code"]
        return sessions_of(plain, program)
    if sample.get("typed") and isinstance(session.error, EOFError):
        # A block cannot show the blank line that ends its input.
        closed = Session({**sample, "typed": f"{sample.get('typed')}\n\n"}, program)
        if not isinstance(closed.error, EOFError | ValueError):
            return [closed]
    first = session.lines[0]
    if first.text and first.answer is not None and not sample.get("showsValues"):
        runs = re.split(rf"\n\s*\n(?={re.escape(first.text)})", sample["text"])
        if len(runs) > 1 and len(session.actual) <= runs[0].count("\n") + 2:
            return [Session({**sample, "text": text}, program) for text in runs]
    return [session]


class Session:
    """A sample, with the answers that `program` finds in it, and what that program then does."""

    def __init__(self, sample: Sample, program: Program) -> None:
        self.sample = sample
        text, self._raises = sample["text"], None
        if traceback := TRACEBACK.search(text):
            # Only the name of the exception is the same for every right program.
            self._raises = traceback[1].rpartition(".")[2]
            text = text[: traceback.start()] + self._raises
        self.lines = [Line(line) for line in text.split("\n")]
        self.answers: list[str] | None = None
        self.actual, self.error = self.play(program)

    def holds(self) -> bool:
        return self.error is None and not first_difference(self.lines, self.actual)

    def is_illustration(self, program: Program) -> bool:
        """Whether it shows what the code above it prints, which is not what `program` does."""
        snippet = Program(self.sample.get("snippet", ""), program.setup)
        return bool(snippet.code) and not self.holds() and Session(self.sample, snippet).holds()

    def play(self, program: Program, stand_ins: Mapping[str, object] = {}) -> Run:
        """The lines and the exception of a run. `stand_ins` replace definitions of the program."""
        recorder = Recorder()
        error = unless_exit(attempt(lambda: self._execute(program, recorder, dict(stand_ins))))
        if self.answers is None:
            self.answers = answers_of(self.lines)
        lines = recorder.finish()
        if isinstance(error, EOFError) and is_ellipsis(self.lines[-1]):
            return lines, None
        if type(error).__name__ == self._raises:
            return [*lines, Line(type(error).__name__)], None
        return lines, error

    def case(self, program: Program, lines: list[Line], error: BaseException | None) -> Case:
        """Compares a run of `program` with the sample."""
        expected, typed = self.lines, self.answers or answers_of(lines)
        command = self.sample.get("command", "")
        arguments = re.search(r"\.py +([^<|]+)$", command)
        difference = first_difference(expected, lines)
        wanted_rank, rank = difference or (None, None)
        advice = None if error or not difference else advice_on_lines(expected, lines, difference)
        return {
            "kind": "sample",
            "status": "failed" if difference or error else "passed",
            "replay": {
                "typed": typed,
                "code": self.sample.get("code"),
                "arguments": arguments and arguments[1],
            },
            "start": self.sample.get("code") or command or None,
            "given": "\n".join(typed),
            "expected": {"output": text_of(expected), "differsAt": wanted_rank},
            "got": {"output": text_of(lines), "differsAt": rank},
            "error": program.describe(error),
            "advice": advice,
        }

    def _execute(self, program: Program, recorder: Recorder, stand_ins: dict[str, object]) -> None:
        namespace, statements, file = self._start(program)
        namespace.update(stand_ins)
        self._connect(recorder)
        shows_values = self.sample.get("showsValues") or "code" in self.sample
        run = Cells(self.sample["text"], recorder).execute if shows_values else execute
        for statement in (it for it in statements if not defines(it, stand_ins)):
            error = attempt(partial(run, statement, namespace, file))
            if isinstance(error, EOFError) and statement is statements[-1] and is_pause(statement):
                recorder.unfinished = ""
            elif error and (isinstance(error, Flood) or not self.sample.get("mayRaise")):
                raise error

    def _start(self, program: Program) -> tuple[dict[str, object], list[ast.stmt], str]:
        if "code" not in self.sample:
            return program.start("__main__"), program.statements(), str(program.file)
        namespace, error = program.load()
        if error:
            raise error
        namespace["__name__"] = "__main__"
        return namespace, ast.parse(self.sample["code"]).body, EXERCISE

    def _connect(self, recorder: Recorder) -> None:
        """Gives the run its arguments, and someone at the keyboard."""
        typed = self.sample.get("typed")
        if "command" in self.sample:
            sys.argv, piped = read_command(self.sample["command"])
            typed = typed or piped
        if self.answers is not None:
            recorder.typist = typing(self.answers)
        elif typed is None:
            recorder.typist = Aligner(self.lines)
        else:
            self.answers = typed.splitlines()
            recorder.typist = typing_into(self.lines, self.answers)
        recorder.shows_answers = typed is None
        recorder.install()


def is_pause(statement: ast.stmt) -> bool:
    """A last `input("Press Enter")` keeps a window open, and few samples show it."""
    match statement:
        case ast.Expr(ast.Call(ast.Name("input"))):
            return True
        case _:
            return False
