"""Compares printed text, leaving aside what a right program cannot help."""

import re
import unicodedata

ADDRESS = re.compile(r"(?<= at )0x[0-9a-fA-F]+")
NUMBER = re.compile(r"-?\d+(\.\d+)?")
LONG_FLOAT = re.compile(r"\d+\.\d{12,}(?:e-?\d+)?")
BRACES = re.compile(r"(?<=\{)[^{}]+(?=\})")
#: Without the space before it, as in "Loading...", it is text like any other.
ELLIPSIS = re.compile(r"(?<=[ ,])(?:\.\.\.|…)")
TYPOGRAPHY = str.maketrans("\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}’", "  '")


def are_alike(expected: str, actual: str) -> bool:
    """Whether two lines say the same. An ellipsis within `expected` stands for any text."""
    if expected == actual or _normal(expected) == _normal(actual):
        return True
    parts = ELLIPSIS.split(expected.rstrip())
    return len(parts) > 1 and bool(re.fullmatch(".*".join(map(re.escape, parts)), actual.rstrip()))


def shape_of(line: str) -> str:
    """The same for two lines that differ only by their numbers."""
    return NUMBER.sub("0", line.strip())


def without_accents(word: str) -> str:
    return "".join(it for it in unicodedata.normalize("NFD", word) if not unicodedata.combining(it))


def _normal(line: str) -> str:
    line = unicodedata.normalize("NFC", line).translate(TYPOGRAPHY).expandtabs().rstrip()
    line = ADDRESS.sub("0x", line)
    # The last digits depend on the order of operations. The mark tells it from a rounded number.
    line = LONG_FLOAT.sub(lambda number: f"~{float(number[0]):.10g}", line)
    # A set has no order.
    return BRACES.sub(lambda items: ", ".join(sorted(items[0].split(", "))), line)
