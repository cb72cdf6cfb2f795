"""Runs a program under `sys.settrace`, to record its steps or to find its endless loop."""

import os
import sys
import time
import types
from collections.abc import Callable
from typing import NoReturn, cast

from . import host
from .loops import Loops
from .program import Program
from .steps import Steps, is_function
from .subjects import Subject, play
from .terminal import Terminal

#: How far a search for an endless loop follows a program.
MOST_LINES = 100_000
MOST_SECONDS = 3

#: Python ends loops and generators with these.
ROUTINE_EXCEPTIONS = (StopIteration, StopAsyncIteration, GeneratorExit)

type TraceFunction = Callable[[types.FrameType, str, object], TraceFunction | None]


def step(program: Program, subject: Subject) -> None:
    tracer = _Stepper(program, subject.get("only"))
    error = play(program, subject, tracer.start)
    sys.settrace(None)
    host.end("stepped", trace={"moments": tracer.steps.finish(), "error": program.describe(error)})


def find_loop(program: Program, subject: Subject) -> None:
    play(program, subject, _LoopFinder(program, subject.get("only")).start)
    sys.settrace(None)
    host.end("searched")


class _Tracer:
    """Follows the frames of one program, in the case of that name if one is given."""

    def __init__(self, program: Program, only: str | None) -> None:
        self.loops = Loops(program.code)
        self._file = str(program.file)
        self._only = only

    def start(self) -> None:
        sys.settrace(self._enter)

    def is_watched(self) -> bool:
        return self._only in (None, host.last_tried())

    def see(self, frame: types.FrameType, event: str, argument: object) -> None:
        raise NotImplementedError

    def stop(self, kind: str, **fields: object) -> NoReturn:
        host.end(kind, **fields)
        # Unlike an exception, this gets past a bare `except:`.
        os._exit(0)

    def _enter(self, frame: types.FrameType, event: str, argument: object) -> TraceFunction | None:
        is_class_body = not is_function(frame) and frame.f_code.co_name != "<module>"
        is_followed = frame.f_code.co_filename == self._file and not is_class_body
        return self._follow if is_followed and self.is_watched() else None

    def _follow(self, frame: types.FrameType, event: str, argument: object) -> TraceFunction:
        if event == "line":
            self.loops.reach(frame)
        elif event == "return":
            self.loops.leave(frame)
        self.see(frame, event, argument)
        return self._follow


class _Stepper(_Tracer):
    def __init__(self, program: Program, only: str | None) -> None:
        super().__init__(program, only)
        self.steps = Steps(str(program.file), program.code)
        #: The exception on its way out, until a line handles it.
        self._raised: BaseException | None = None

    def start(self) -> None:
        Terminal.watcher = self._hear
        super().start()

    def see(self, frame: types.FrameType, event: str, argument: object) -> None:
        if event == "line":
            self._raised = None
            self.steps.add("line", frame)
        elif event == "exception":
            self._see_exception(frame, cast(tuple[type, BaseException, object], argument)[1])
        elif not is_function(frame) and isinstance(self._raised, SystemExit | None):
            self.steps.add("end", frame)
        elif self._raised is None:
            self.steps.add("return", frame, argument)
        if limit := self.steps.limit_reached():
            trace = {"moments": self.steps.finish(), "limit": limit, "loop": self.loops.busiest()}
            self.stop("stepped", trace=trace)

    def _see_exception(self, frame: types.FrameType, error: BaseException) -> None:
        if error is self._raised or isinstance(error, ROUTINE_EXCEPTIONS):
            return
        self._raised = error
        if not isinstance(error, SystemExit):
            self.steps.add("exception", frame, type(error).__name__)

    def _hear(self, text: str, is_typed: bool) -> None:
        if self.is_watched():
            self.steps.hear(text, is_typed)


class _LoopFinder(_Tracer):
    def __init__(self, program: Program, only: str | None) -> None:
        super().__init__(program, only)
        self._lines = 0
        self._deadline = time.monotonic() + MOST_SECONDS

    def see(self, frame: types.FrameType, event: str, argument: object) -> None:
        self._lines += 1
        if self._lines > MOST_LINES or time.monotonic() > self._deadline:
            self.stop("searched", loop=self.loops.busiest())
