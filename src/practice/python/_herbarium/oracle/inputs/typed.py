"""A string that notes what the solution does with it, which tells what it should hold."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Self, SupportsIndex, override


@dataclass
class Uses:
    """What has been done with the strings of one parameter or one question."""

    #: The strings that are written in the solution.
    literals: list[str]
    #: Those of them that are keys of a dictionary.
    keys: list[str]
    conversion: type[int] | type[float] | None = None
    #: What it has been compared with.
    keywords: list[str] = field(default_factory=list[str])
    is_read_through: bool = False
    ignores_case: bool = False
    separator: str | None = None
    #: The uses of what it is split into, and of its characters.
    fields: Uses | None = None
    characters: Uses | None = None

    def part(self) -> Uses:
        return Uses(self.literals, self.keys)

    def choices(self) -> list[str]:
        """Its keywords, or those of its first character if no other is read."""
        initials = self.characters.keywords if self.characters and not self.is_read_through else []
        return self.keywords or initials

    def note_keyword(self, word: object) -> None:
        is_written = type(word) is str and (word in self.literals or len(word) == 1)
        if isinstance(word, str) and is_written and word not in self.keywords:
            self.keywords.append(word)


class Typed(str):
    uses: Uses

    def __new__(cls, text: str, uses: Uses | None = None) -> Self:
        typed = super().__new__(cls, text)
        typed.uses = uses or Uses([], [])
        return typed

    def note_search_in(self, container: object) -> None:
        """`in` asks nothing of the string that it looks for in another."""
        if type(container) is str and container in self.uses.literals:
            for character in container:
                self.uses.note_keyword(character)

    def __int__(self) -> int:
        self.uses.conversion = self.uses.conversion or int
        return int(self._plain())

    def __float__(self) -> float:
        self.uses.conversion = float
        return float(self._plain())

    @override
    def __str__(self) -> str:
        return self

    @override
    def __eq__(self, other: object) -> bool:
        self.uses.note_keyword(other)
        return super().__eq__(other)

    @override
    def __ne__(self, other: object) -> bool:
        return not self == other

    @override
    def __hash__(self) -> int:
        for key in self.uses.keys:
            self.uses.note_keyword(key)
        return super().__hash__()

    @override
    def __iter__(self) -> Iterator[str]:  # pyright: ignore[reportIncompatibleMethodOverride]
        self.uses.is_read_through = True
        return (Typed(it, self._characters()) for it in self._plain())

    @override
    def __getitem__(self, index: SupportsIndex | slice) -> str:  # pyright: ignore[reportIncompatibleMethodOverride]
        self.uses.is_read_through |= index not in (0, slice(1), slice(0, 1))
        return Typed(self._plain()[index], self._characters())

    @override
    def split(self, sep: str | None = None, maxsplit: SupportsIndex = -1) -> list[str]:  # pyright: ignore[reportIncompatibleMethodOverride]
        self.uses.separator = self.uses.separator or sep or " "
        fields = self.uses.fields = self.uses.fields or self.uses.part()
        return [Typed(it, fields) for it in super().split(sep, maxsplit)]

    def _plain(self) -> str:
        return super().__str__()

    def _characters(self) -> Uses:
        self.uses.characters = self.uses.characters or self.uses.part()
        return self.uses.characters


def _keeping_uses(name: str, changes_case: bool) -> Callable[..., Typed]:
    def method(self: Typed, *arguments: object) -> Typed:
        self.uses.ignores_case |= changes_case
        return Typed(getattr(str, name)(self, *arguments), self.uses)

    return method


for _name in ("strip", "lstrip", "rstrip", "replace"):
    setattr(Typed, _name, _keeping_uses(_name, changes_case=False))
for _name in ("lower", "upper", "casefold", "title", "capitalize"):
    setattr(Typed, _name, _keeping_uses(_name, changes_case=True))
