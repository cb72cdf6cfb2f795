"""Starts a program among the files of its exercise."""

import ast
import contextlib
import importlib
import linecache
import os
import shutil
import sys
import types
from pathlib import Path

from .errors import describe
from .transcript import Recorder, typing

GIVEN = Path("/given")
COURSE = Path("/course")
LIBRARY = [path for path in sys.path if path]


class Program:
    """An answer or a solution."""

    def __init__(self, code, setup):
        self.code = code
        self.setup = setup
        self.file = COURSE / setup["path"]

    def describe(self, error):
        return describe(error, str(self.file))

    def elsewhere(self):
        """The same under another name, so that its lines are not taken for those of an answer."""
        return Program(self.code, {**self.setup, "path": f"{self.setup['path']}.solution"})

    def install(self):
        """Saves it among fresh copies of the other files, and forgets their modules."""
        os.chdir("/")
        shutil.rmtree(COURSE, ignore_errors=True)
        shutil.copytree(GIVEN, COURSE)
        folder = COURSE / self.setup["folder"]
        for needed in folder, self.file.parent:
            needed.mkdir(parents=True, exist_ok=True)
        self.file.write_text(self.code, encoding="utf-8", errors="replace")
        os.chdir(folder)
        # An exercise called random.py that imports random means the standard module.
        sys.path[:] = [*LIBRARY, *map(str, [self.file.parent, folder, COURSE])]
        for name, module in list(sys.modules.items()):
            if str(getattr(module, "__dict__", {}).get("__file__")).startswith(f"{COURSE}/"):
                del sys.modules[name]
        importlib.invalidate_caches()
        linecache.clearcache()

    def run(self, terminal, *, name="__main__", arguments=(), rewrite=None, names=None):
        """Gives its globals, and the exception that ended it, if any."""
        self.install()
        sys.argv = [self.file.name, *arguments]
        module = types.ModuleType(name)
        module.__file__ = str(self.file)
        sys.modules[name] = module
        namespace = vars(module)
        self._run_prelude(namespace)
        namespace.update(names or {})
        terminal.install()

        def execute():
            tree = ast.parse(self.code, str(self.file))
            exec(compile(rewrite(tree) if rewrite else tree, str(self.file), "exec"), namespace)

        error = attempt(execute)
        return namespace, None if isinstance(error, SystemExit) else error

    def load(self, answers=()):
        """The same without its main block, unseen. It may stop at a question that has no answer."""
        name = "program" if self.file.stem in sys.stdlib_module_names else self.file.stem
        namespace, error = self.run(Recorder(typing(answers)), name=name)
        return namespace, None if isinstance(error, EOFError) else error

    def _run_prelude(self, namespace):
        """A statement that fails here, as a download would, costs only itself."""
        Recorder().install()
        for block in self.setup["prelude"]:
            with contextlib.suppress(SyntaxError):
                for statement in ast.parse(block).body:
                    attempt(lambda: execute_statement(statement, namespace))


def remove_all_files():
    """Those that earlier jobs have left, wherever they wrote them."""
    os.chdir("/")
    os.closerange(3, 256)
    for name in set(os.listdir()) - {"dev", "lib", "proc"}:
        shutil.rmtree(name) if os.path.isdir(name) else os.remove(name)
    os.mkdir("/tmp")


def execute_statement(statement, namespace):
    exec(compile(ast.Module([statement], []), "<exercise>", "exec"), namespace)


def attempt(action):
    """Gives what an action raises, or None."""
    try:
        action()
    except BaseException as error:
        return error
    return None
