"""Tells the shape of an input from its examples."""

from collections.abc import Sequence
from random import Random

from ..snapshots import Items, New, Value
from .containers import Dictionaries, Lists, Records
from .numbers import Numbers
from .shape import Context, Lead, Oddity, Shape
from .texts import Texts

#: A longer tuple of like items is a sequence, not a point or a date.
LONGEST_RECORD = 3


class Choices:
    """Only these very values."""

    def __init__(self, values: Sequence[Value]) -> None:
        self._values = values

    def draw(self, chance: Random) -> Value:
        return chance.choice(self._values)

    def vary(self, value: Value, lead: Lead) -> Value:
        return self.draw(lead.chance)

    def oddities(self, value: Value) -> set[Oddity]:
        return set()


class Mixed:
    """Values of several types, each as often as in the examples."""

    def __init__(self, examples: Sequence[Value], shapes: dict[str, Shape]) -> None:
        self._examples, self._shapes = examples, shapes

    def draw(self, chance: Random) -> Value:
        return self._shapes[_type_of(chance.choice(self._examples))].draw(chance)

    def vary(self, value: Value, lead: Lead) -> Value:
        shape = self._shapes.get(_type_of(value))
        return shape.vary(value, lead) if shape else self.draw(lead.chance)

    def oddities(self, value: Value) -> set[Oddity]:
        shape = self._shapes.get(_type_of(value))
        return shape.oddities(value) if shape else set()


def shape_of(
    examples: Sequence[Value], context: Context, name: str = "", is_item: bool = False
) -> Shape:
    types = list(dict.fromkeys(map(_type_of, examples)))
    if len(types) > 1:
        alike = {kind: [it for it in examples if _type_of(it) == kind] for kind in types}
        return Mixed(examples, {it: shape_of(alike[it], context, name, is_item) for it in types})
    match examples[0] if examples else 0:
        case bool():
            return Choices([False, True])
        case int() | float():
            numbers = [it for it in examples if isinstance(it, int | float)]
            if is_item and len(numbers) > 3 and set(numbers) <= {0, 1}:
                return Choices([0, 1])
            return Numbers(numbers, context, is_item=is_item)
        case str():
            texts = Texts([it for it in examples if isinstance(it, str)], context, name)
            texts.is_item = is_item
            return texts
        case list() | tuple() | set():
            return _of_items([it for it in examples if isinstance(it, list | tuple | set)], context)
        case dict():
            return _of_dictionaries([it for it in examples if isinstance(it, dict)], context)
        case New(name=made):
            rows = [it.arguments for it in examples if isinstance(it, New)]
            return objects_of(made, _columns(rows, context))
        case _:
            return Choices(examples)


def objects_of(name: str, fields: Sequence[Shape]) -> Shape:
    return Records(
        fields,
        lambda parts: New(name, tuple(parts)),
        lambda value: list(value.arguments) if isinstance(value, New) else [],
    )


def _of_items(examples: Sequence[Items], context: Context) -> Shape:
    make = type(examples[0])
    rows = [sorted(it, key=repr) if isinstance(it, set) else list(it) for it in examples]
    items = [item for row in rows for item in row]
    signatures = {tuple(map(_type_of, row)) for row in rows}
    is_varied = len({*map(_type_of, items)}) > 1 and not any(isinstance(it, list) for it in items)
    is_short = len(rows[0]) <= LONGEST_RECORD
    is_row = (make is tuple and (is_short or is_varied)) or (is_varied and len(rows) > 1)
    if len(signatures) == 1 and items and is_row:
        return Records(
            _columns(rows, context), make, lambda it: [*it] if isinstance(it, make) else []
        )
    return Lists(examples, shape_of(items, context, is_item=True), context, make)


def _of_dictionaries(examples: Sequence[dict[Value, Value]], context: Context) -> Shape:
    keys = list(examples[0])
    values = [value for it in examples for value in it.values()]
    is_named = any(it in context.source.fields for it in keys) or len({*map(_type_of, values)}) > 1
    if keys and is_named and all(list(it) == keys for it in examples):
        return Records(
            _columns([list(it.values()) for it in examples], context),
            lambda parts: dict(zip(keys, parts)),
            lambda value: list(value.values()) if isinstance(value, dict) else [],
        )
    if not values:
        return Choices(examples)
    every_key = [key for it in examples for key in it]
    shapes = (shape_of(it, context, is_item=True) for it in (every_key, values))
    return Dictionaries(examples, *shapes)


def _columns(rows: Sequence[Sequence[Value]], context: Context) -> list[Shape]:
    return [shape_of(column, context, is_item=True) for column in zip(*rows)]


def _type_of(value: Value) -> str:
    if isinstance(value, New):
        return value.name
    return "int" if type(value) is float else type(value).__name__
