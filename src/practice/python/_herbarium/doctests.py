"""Tries the examples of an interactive session on a program's definitions."""

import ast
import doctest
import re
import textwrap
from collections.abc import Callable
from doctest import DocTest, Example
from types import TracebackType

from . import host
from .cases import Case, DoctestCheck, Result
from .program import Program, attempt
from .texts import are_alike
from .transcript import Recorder

TIGHT_PROMPT = re.compile(r"^( *>>>)(?=\S)", re.MULTILINE)
BARE_BLOCK = re.compile(r"^(( *)>>> .*:\n)((?:\2[ \t]+\S.*\n)+)\n?", re.MULTILINE)
MODULE_OF_EXCEPTION = re.compile(r"^(\w+\.)+(?=[A-Z]\w*(:|$))")


type Writer = Callable[[str], object]
type Raised = tuple[type[BaseException], BaseException, TracebackType]


def check_doctest(check: DoctestCheck, program: Program) -> list[Case]:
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


def _mended(text: str) -> str:
    """A session that is typed by hand may lack a space, and one from IDLE has no `...`."""
    text = TIGHT_PROMPT.sub(r"\1 ", text)
    return BARE_BLOCK.sub(lambda it: it[1] + textwrap.indent(it[3], f"{it[2]}... "), text)


class _Checker(doctest.OutputChecker):
    def check_output(self, want: str, got: str, optionflags: int) -> bool:
        want, got = (MODULE_OF_EXCEPTION.sub("", it) for it in (want, got))
        wanted, printed = (
            it.replace(doctest.BLANKLINE_MARKER, "").rstrip().split("\n") for it in (want, got)
        )
        return (
            super().check_output(want, got, optionflags)
            or (len(wanted) == len(printed) and all(map(are_alike, wanted, printed)))
            or _is_same_value(want, got)
        )


def _is_same_value(want: str, got: str) -> bool:
    """Authors write a result by hand, with other quotes or spaces than Python's, or a comment."""
    values: list[object] = []
    if attempt(lambda: values.append(ast.literal_eval(want.strip()))):
        return False
    return are_alike(repr(values[0]), got.removesuffix("\n") or "None")


class _Runner(doctest.DocTestRunner):
    """Gives a case for each example that shows a result, with those that lead up to it."""

    def __init__(self, program: Program) -> None:
        super().__init__(_Checker(), verbose=False, optionflags=doctest.ELLIPSIS)
        self.cases: list[Case] = []
        self._program = program
        self._given = ""

    def report_start(self, out: Writer, test: DocTest, example: Example) -> None:
        self._given += example.source
        host.tell("trying", given=example.source.strip())

    def report_success(self, out: Writer, test: DocTest, example: Example, got: str) -> None:
        if example.want:
            self._add(example, {"status": "passed"})

    def report_failure(self, out: Writer, test: DocTest, example: Example, got: str) -> None:
        if example.exc_msg and got.startswith("Traceback"):
            got = got.rstrip().rpartition("\n")[2]
        advice = None if got else "givesNone"
        self._add(example, {"status": "failed", "got": {"output": got.rstrip()}, "advice": advice})

    def report_unexpected_exception(
        self, out: Writer, test: DocTest, example: Example, exc_info: Raised
    ) -> None:
        self._add(example, {"status": "failed", "error": self._program.describe(exc_info[1])})

    def _add(self, example: Example, result: Result) -> None:
        given, self._given = self._given.strip(), ""
        self.cases.append(
            {
                "kind": "doctest",
                "given": given,
                "expected": {"output": (example.exc_msg or example.want).rstrip()},
                "replay": {"typed": [], "code": given},
                **result,
            }
        )
