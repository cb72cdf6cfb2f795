"""Reads a sample as a session: which of its lines are printed, and which are typed."""

import ast
import re
import shlex

from .transcript import Line, Recorder, typing

COMMAND = re.compile(r"(?:\S*[$%>] *)?(?:python[\d.]*|py) +\S+\.py\b(.*)")
QUESTION = re.compile(r"(.*(?:[?:=] +|[>？：] *))(\S.*)")
OPEN_QUESTION = re.compile(r".*[?:>？：]\s*")


class Session:
    """A sample, with the answers that `program` finds in it, and what that program then does."""

    def __init__(self, sample, program):
        self.sample = sample
        self.lines = [Line(text) for text in sample["text"].split("\n")]
        self.arguments = self._take_command()
        self.answers = sample["typed"].split("\n") if "typed" in sample else None
        self._next = self._printed = 0
        self.actual, self.error = self._play(program, self._align)
        if self.answers is None:
            self.answers = [line.answer for line in self.lines if line.answer is not None]

    def replay(self, program, **options):
        """The lines and the exception of another program that gets the same answers."""
        return self._play(program, None, **options)

    def _play(self, program, align, **options):
        recorder = Recorder(align if self.answers is None else typing(self.answers))
        if self.sample.get("showsValues") and not options:
            options = {"rewrite": _showing_values, "names": {"__show__": _shower(recorder)}}
        _, error = program.run(recorder, arguments=self.arguments, **options)
        lines = recorder.finish()
        if "typed" in self.sample:
            for line in lines:
                line.is_optional |= line.answer is not None
        return lines, error

    def _take_command(self):
        """A sample may open with the command that starts the program."""
        command = COMMAND.fullmatch(self.lines[0].text.strip())
        if not command:
            return []
        del self.lines[0]
        try:
            return shlex.split(command[1])
        except ValueError:
            return command[1].split()

    def _align(self, prompt, printed):
        found = self._find(prompt, self._next + len(printed) - self._printed)
        if found is None:
            return None
        rank, question, answer = found
        self.lines[rank] = Line(question, answer)
        if not question and rank > self._next:
            self.lines[rank - 1].is_optional = bool(OPEN_QUESTION.fullmatch(self.lines[rank - 1].text))
        self._next, self._printed = rank + 1, len(printed) + 1
        return answer

    def _find(self, prompt, likeliest):
        """The line with this prompt, else the nearest that has the look of a question and answer."""
        ranks = sorted(range(self._next, len(self.lines)), key=lambda rank: abs(rank - likeliest))
        texts = {rank: self.lines[rank].text.rstrip() for rank in ranks}
        words = prompt.rstrip()
        for rank, text in texts.items() if words else ():
            if text.startswith(words):
                answer = text.removeprefix(words).lstrip()
                return rank, text.removesuffix(answer), answer
        if not words and likeliest in texts and not QUESTION.fullmatch(texts[likeliest]):
            if OPEN_QUESTION.fullmatch(texts.get(likeliest - 1, "")):
                return likeliest, "", texts[likeliest]
        for rank in sorted(texts):
            if question := QUESTION.fullmatch(texts[rank]):
                return rank, *question.groups()
            if rank + 1 in texts and OPEN_QUESTION.fullmatch(texts[rank]):
                return rank + 1, "", texts[rank + 1]
        return (likeliest, "", texts[likeliest]) if not words and likeliest in texts else None


def _showing_values(tree):
    for statement in tree.body:
        if isinstance(statement, ast.Expr):
            statement.value = ast.Call(ast.Name("__show__", ast.Load()), [statement.value], [])
    return ast.fix_missing_locations(tree)


def _shower(recorder):
    """Only a cell's last value is saved, and a program has no cells, so each value is optional."""
    return lambda value: value is None or recorder.show(f"{value!r}\n", is_optional=True)
