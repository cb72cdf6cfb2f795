"""Starts a program among the files of its exercise."""

import ast
import contextlib
import linecache
import os
import shutil
import sys
import types
from collections.abc import Callable, Container, Iterable
from functools import partial
from pathlib import Path
from typing import NotRequired, TypedDict

from .cases import Case, Kind
from .errors import PythonError, describe
from .packages import close_figures
from .transcript import Recorder, typing

GIVEN = Path("/given")
COURSE = Path("/course")
LIBRARY = [path for path in sys.path if path]
#: The file of the code that a statement gives, whose lines are not those of the editor.
EXERCISE = "<exercise>"

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
DECLARATIONS = (*DEFINITIONS, ast.Import, ast.ImportFrom, ast.Assign, ast.AnnAssign)


class Setup(TypedDict):
    path: str
    prelude: list[str]
    withheld: NotRequired[list[str]]


class Program:
    """An answer or a solution."""

    def __init__(self, code: str, setup: Setup) -> None:
        self.code = code
        self.setup = setup
        self.file = COURSE / setup["path"]

    def describe(self, error: BaseException | None) -> PythonError | None:
        return describe(error, str(self.file), self.code)

    def failure(self, kind: Kind, error: BaseException) -> Case:
        """The case of a check that an exception has kept from starting."""
        return {"kind": kind, "status": "failed", "given": "", "error": self.describe(error)}

    def elsewhere(self) -> Program:
        """The same under another name, so that its lines are not taken for those of an answer."""
        return Program(self.code, {**self.setup, "path": f"{self.setup['path']}.solution"})

    def install(self) -> None:
        """Saves it among fresh copies of the other files, and forgets their modules."""
        os.chdir("/")
        shutil.rmtree(COURSE, ignore_errors=True)
        shutil.copytree(GIVEN, COURSE)
        self.file.parent.mkdir(parents=True, exist_ok=True)
        self.file.write_text(self.code, encoding="utf-8", errors="replace")
        os.chdir(self.file.parent)
        # An exercise called random.py that imports random means the standard module.
        sys.path[:] = [*LIBRARY, str(self.file.parent), str(COURSE)]
        _forget_modules()
        close_figures()

    def start(self, name: str) -> dict[str, object]:
        """Gives the globals of a new module of this name, in which only the prelude has run."""
        self.install()
        sys.argv = [self.file.name]
        module = sys.modules[name] = types.ModuleType(name)
        module.__file__ = str(self.file)
        for block in self.setup["prelude"]:
            Recorder().install()
            with contextlib.suppress(SyntaxError):
                # A statement that fails here, as a download would, costs only itself.
                for statement in ast.parse(block).body:
                    attempt(partial(execute, statement, vars(module)))
        return vars(module)

    def compile(self) -> types.CodeType:
        return compile(self.code, str(self.file), "exec")

    def statements(self) -> list[ast.stmt]:
        return ast.parse(self.code, str(self.file)).body

    def load(self, answers: Iterable[str] = ()) -> tuple[dict[str, object], BaseException | None]:
        """Its globals once it is imported, unseen, and any exception that prevented that."""
        name = "program" if self.file.stem in sys.stdlib_module_names else self.file.stem
        namespace = self.start(name)
        recorder = Recorder(typing(answers)).install()
        for statement in self.statements():
            # What follows a question that has no answer may fail, but the definitions still count.
            if recorder.is_unanswered and not isinstance(statement, DECLARATIONS):
                continue
            error = attempt(partial(execute, statement, namespace, str(self.file)))
            # An answer often keeps the tests of its starter, and their own cases tell more.
            is_tolerated = recorder.is_unanswered or isinstance(error, AssertionError | SystemExit)
            if error and not is_tolerated:
                return namespace, error
        return namespace, None


def course_modules() -> list[str]:
    """Tests make relative imports through the folder of the course, as a package."""
    return [
        name
        for name, module in sys.modules.items()
        if str(getattr(module, "__dict__", {}).get("__file__")).startswith(f"{COURSE}/")
        or name.partition(".")[0] == COURSE.name
    ]


def _forget_modules() -> None:
    for name in course_modules():
        del sys.modules[name]
    # `importlib.invalidate_caches` would cost more than most checks do.
    for folder in sys.path_importer_cache.keys() - LIBRARY:
        del sys.path_importer_cache[folder]
    linecache.clearcache()


def defines(statement: ast.stmt, names: Container[str]) -> bool:
    return isinstance(statement, DEFINITIONS) and statement.name in names


def remove_all_files() -> None:
    """Those that earlier jobs have left, wherever they wrote them."""
    os.chdir("/")
    os.closerange(3, 256)
    for name in set(os.listdir()) - {"dev", "lib", "proc"}:
        shutil.rmtree(name) if os.path.isdir(name) else os.remove(name)
    os.mkdir("/tmp")


def execute(statement: ast.stmt, namespace: dict[str, object], file: str = EXERCISE) -> None:
    exec(compile(ast.Module([statement], []), file, "exec"), namespace)


def unless_exit(error: BaseException | None) -> BaseException | None:
    """`sys.exit` is no error, but may have a last word to print."""
    if not isinstance(error, SystemExit):
        return error
    if not isinstance(error.code, int | None):
        print(error.code, file=sys.stderr)
    return None


def attempt(action: Callable[[], object]) -> BaseException | None:
    """Gives what an action raises, or None."""
    try:
        action()
    except BaseException as error:
        return error
    return None
