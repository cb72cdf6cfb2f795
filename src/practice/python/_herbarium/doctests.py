"""Tries the examples of an interactive session on a program's definitions."""

import doctest

from . import host
from .transcript import Recorder

OPTIONS = doctest.ELLIPSIS


def check_doctest(check, program):
    namespace, error = program.load()
    if error is not None:
        return [{"kind": "doctest", "passed": False, "given": "", "error": program.describe(error)}]
    if "helper" in check and check["helper"] not in namespace:
        return []
    try:
        test = doctest.DocTestParser().get_doctest(check["text"], namespace, "example", None, 0)
    except ValueError:
        return []
    Recorder().install()
    runner = _Runner(program)
    runner.run(test)
    return runner.cases


class _Checker(doctest.OutputChecker):
    def check_output(self, want, got, optionflags):
        """An example that shows no result claims nothing, and trailing spaces cannot be seen."""
        trimmed = ("\n".join(line.rstrip() for line in it.split("\n")) for it in (want, got))
        return not want or super().check_output(*trimmed, optionflags)


class _Runner(doctest.DocTestRunner):
    """Gives a case for each example that shows a result, with those that lead up to it."""

    def __init__(self, program):
        super().__init__(_Checker(), verbose=False, optionflags=OPTIONS)
        self.cases = []
        self._program = program
        self._given = ""

    def report_start(self, out, test, example):
        self._given += example.source
        host.tell("trying", given=example.source.strip())

    def report_success(self, out, test, example, got):
        if example.want:
            self._add(example, True, got={"output": example.want.rstrip()})

    def report_failure(self, out, test, example, got):
        if example.exc_msg and got.startswith("Traceback"):
            got = got.rstrip().rpartition("\n")[2]
        self._add(example, False, got={"output": got.rstrip()})

    def report_unexpected_exception(self, out, test, example, exc_info):
        self._add(example, False, error=self._program.describe(exc_info[1]))

    def _add(self, example, passed, **outcome):
        given, self._given = self._given.strip(), ""
        expected = {"output": (example.exc_msg or example.want).rstrip()}
        case = {"kind": "doctest", "passed": passed, "given": given, "expected": expected}
        self.cases.append(case | outcome)
