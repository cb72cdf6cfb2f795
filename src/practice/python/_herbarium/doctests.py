"""Tries the examples of an interactive session on a program's definitions."""

import ast
import doctest
import re
import textwrap

from . import host
from .program import attempt
from .texts import are_alike
from .transcript import Recorder

TIGHT_PROMPT = re.compile(r"^( *>>>)(?=\S)", re.MULTILINE)
BARE_BLOCK = re.compile(r"^(( *)>>> .*:\n)((?:\2[ \t]+\S.*\n)+)\n?", re.MULTILINE)
MODULE_OF_EXCEPTION = re.compile(r"^(\w+\.)+(?=[A-Z]\w*(:|$))")


def check_doctest(check, program):
    namespace, error = program.load()
    if error is not None:
        return [program.failure("doctest", error)]
    if "helper" in check and check["helper"] not in namespace:
        return []
    test = doctest.DocTestParser().get_doctest(
        _mended(check["text"]), namespace, "example", None, 0
    )
    # Without any result, the examples only show how calls are written.
    if not any(example.want for example in test.examples):
        return []
    Recorder().install()
    runner = _Runner(program)
    runner.run(test)
    return runner.cases


def _mended(text):
    """A session that is typed by hand may lack a space, and one from IDLE has no `...`."""
    text = TIGHT_PROMPT.sub(r"\1 ", text)
    return BARE_BLOCK.sub(lambda it: it[1] + textwrap.indent(it[3], f"{it[2]}... "), text)


class _Checker(doctest.OutputChecker):
    def check_output(self, want, got, optionflags):
        want, got = (MODULE_OF_EXCEPTION.sub("", it) for it in (want, got))
        wanted, printed = (
            it.replace(doctest.BLANKLINE_MARKER, "").rstrip().split("\n") for it in (want, got)
        )
        return (
            super().check_output(want, got, optionflags)
            or (len(wanted) == len(printed) and all(map(are_alike, wanted, printed)))
            or _is_same_value(want, got)
        )


def _is_same_value(want, got):
    """Authors write a result by hand, with other quotes or spaces than Python's, or a comment."""
    values = []
    if attempt(lambda: values.append(ast.literal_eval(want.strip()))):
        return False
    return are_alike(repr(values[0]), got.removesuffix("\n") or "None")


class _Runner(doctest.DocTestRunner):
    """Gives a case for each example that shows a result, with those that lead up to it."""

    def __init__(self, program):
        super().__init__(_Checker(), verbose=False, optionflags=doctest.ELLIPSIS)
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
        self._add(example, False, got={"output": got.rstrip()}, advice=None if got else "givesNone")

    def report_unexpected_exception(self, out, test, example, exc_info):
        self._add(example, False, error=self._program.describe(exc_info[1]))

    def _add(self, example, passed, **outcome):
        given, self._given = self._given.strip(), ""
        expected = {"output": (example.exc_msg or example.want).rstrip()}
        status = "passed" if passed else "failed"
        case = {"kind": "doctest", "status": status, "given": given, "expected": expected}
        case["replay"] = {"typed": [], "code": given}
        self.cases.append(case | outcome)
