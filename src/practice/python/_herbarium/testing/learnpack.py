"""The fixtures that LearnPack adds to pytest, for a program called app.py."""

import functools
import importlib
import runpy
import sys
from collections.abc import Callable
from pathlib import Path
from types import ModuleType

from .subset import is_special


class _App:
    """Calling it runs the script. Nothing is imported before a test reads one of its names."""

    def __init__(self, file: Path) -> None:
        self._file = file

    def __call__(self) -> None:
        runpy.run_path(str(self._file), run_name="__main__")

    def __getattr__(self, name: str) -> object:
        if is_special(name) or name == "_module":
            raise AttributeError(name)
        return getattr(sys.modules.get(self._file.stem) or self._module, name)

    @functools.cached_property
    def _module(self) -> ModuleType:
        """It is forgotten at once, so that a later `import app` still runs the script."""
        module = importlib.import_module(self._file.stem)
        del sys.modules[self._file.stem]
        return module


def learnpack_fixtures(program: Path) -> list[Callable[..., object]]:
    def app() -> _App:
        return _App(program)

    def stdin() -> str:
        """The answers that the student has typed, as JSON."""
        return "[]"

    return [app, stdin] if program.stem == "app" else []
