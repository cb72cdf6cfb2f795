"""Lists, sets, dictionaries and records of other inputs."""

from collections.abc import Callable, Sequence
from random import Random

from ..snapshots import Items, Value
from .shape import Context, Lead, Oddity, Shape

LONGEST = 9


class Lists:
    """Or tuples or sets, as `make` says, of any length."""

    def __init__(
        self,
        examples: Sequence[Items],
        item: Shape,
        context: Context,
        make: Callable[[list[Value]], Items] = list,
    ) -> None:
        statement = context.statement
        self.item, self._make = item, make
        self._examples = [list(it) for it in examples]
        self._lengths = {len(it) for it in examples}
        # "Count the distinct values" speaks of the result.
        minds_repeats = context.source.called & {"set", "fromkeys", "count", "Counter"}
        may_repeat = minds_repeats or any(map(_repeats, self._examples))
        self._is_distinct = statement.mentions("distinct") and not may_repeat
        sorts = context.source.called & {"sort", "sorted"}
        is_shown_sorted = all(it == _sorted(it) for it in self._examples)
        self._is_sorted = statement.mentions("sorted") and is_shown_sorted and not sorts
        floors = [
            it for it in statement.terms["floors"] if it <= min(self._lengths - {0}, default=3)
        ]
        self._shortest = min(floors, default=1)
        grids = [_widths(it) for it in self._examples if it]
        self._is_grid = isinstance(item, Lists) and all(len(it) == 1 for it in grids)
        self._is_square = all(_widths(it) == {len(it)} for it in self._examples if it)

    def draw(self, chance: Random) -> Items:
        longest = 4 if isinstance(self.item, Lists) else 6
        length = chance.choice([0, 1, *range(2, longest + 1), *range(2, longest)])
        items = [self.item.draw(chance) for _ in range(length)]
        if length > 1 and chance.random() < 0.3:
            items[chance.randrange(length)] = chance.choice(items)
        return self._conform(items, chance)

    def vary(self, value: Value, lead: Lead) -> Items:
        chance = lead.chance
        if not isinstance(value, list | tuple | set) or not value:
            return self.draw(chance)
        items = _sorted(list(value)) if isinstance(value, set) else list(value)
        at, roll = chance.randrange(len(items)), chance.random()
        if roll < 0.5:
            items[at] = self.item.vary(items[at], lead)
        elif roll < 0.65:
            del items[at]
        elif roll < 0.85 and len(items) < LONGEST:
            new = chance.choice(
                [items[at], self.item.vary(items[at], lead), self.item.draw(chance)]
            )
            items.insert(chance.choice([at, len(items)]), new)
        else:
            negated: list[Value] = [*map(_below_zero, items)]
            mirrored = items[:2] + items[:2][::-1]
            items = chance.choice([_sorted(items), _sorted(items)[::-1], negated, mirrored])
        return self._conform(items, chance)

    def oddities(self, value: Value) -> set[Oddity]:
        if not isinstance(value, list | tuple | set) or list(value) in self._examples:
            return set()
        items, shortest = list(value), min(self._lengths, default=2)
        found: dict[Oddity, bool] = {
            "empty": not items,
            "single": len(items) == 1 < shortest,
            "oblong": self._is_grid and self._is_square and bool(_widths(items) - {len(items)}),
            "beyondLimit": 0 < len(items) < self._shortest,
            "repeated": self._is_distinct and _repeats(items),
            "unsorted": self._is_sorted and not isinstance(value, set) and items != _sorted(items),
        }
        own: set[Oddity] = {it for it, holds in found.items() if holds}
        return own.union(*map(self.item.oddities, items))

    def _conform(self, items: list[Value], chance: Random) -> Items:
        if self._is_sorted and chance.random() < 0.8:
            items = _sorted(items)
        if self._is_grid and items and isinstance(self.item, Lists):
            is_square = self._is_square and chance.random() < 0.6
            width = len(items) if is_square else max(_widths(items[:1]) | {1})
            items = [self.item.resized(row, width, chance) for row in items]
        return self._make(items)

    def resized(self, value: Value, length: int, chance: Random) -> Items:
        items = list(value) if isinstance(value, list | tuple | set) else []
        more = [self.item.draw(chance) for _ in range(length - len(items))]
        return self._make((items + more)[:length])


class Records:
    """Values whose parts each have their own kind: a pair, a row, an object's arguments."""

    def __init__(
        self,
        fields: Sequence[Shape],
        make: Callable[[list[Value]], Value],
        split: Callable[[Value], list[Value]],
    ) -> None:
        self._fields, self._make, self._split = fields, make, split

    def draw(self, chance: Random) -> Value:
        return self._make([it.draw(chance) for it in self._fields])

    def vary(self, value: Value, lead: Lead) -> Value:
        parts = self._split(value)
        if not parts or len(parts) != len(self._fields):
            return self.draw(lead.chance)
        at = lead.chance.randrange(len(parts))
        parts[at] = self._fields[at].vary(parts[at], lead)
        return self._make(parts)

    def oddities(self, value: Value) -> set[Oddity]:
        pairs = zip(self._fields, self._split(value))
        return {oddity for shape, part in pairs for oddity in shape.oddities(part)}


class Dictionaries:
    def __init__(self, examples: Sequence[dict[Value, Value]], keys: Shape, values: Shape) -> None:
        self._keys, self._values = keys, values
        self._has_empty_example = not all(examples)

    def draw(self, chance: Random) -> Value:
        size = chance.choice((0, 1, 2, 2, 3, 3, 4))
        return {self._keys.draw(chance): self._values.draw(chance) for _ in range(size)}

    def vary(self, value: Value, lead: Lead) -> Value:
        chance = lead.chance
        if not isinstance(value, dict) or not value:
            return self.draw(chance)
        key, roll = chance.choice(list(value)), chance.random()
        if roll < 0.6:
            return dict([*value.items(), (key, self._values.vary(value[key], lead))])
        if roll < 0.8:
            return {it: item for it, item in value.items() if it != key}
        return dict([*value.items(), (self._keys.vary(key, lead), self._values.draw(chance))])

    def oddities(self, value: Value) -> set[Oddity]:
        if not isinstance(value, dict) or not value:
            return set() if self._has_empty_example else {"empty"}
        found = [*map(self._keys.oddities, value), *map(self._values.oddities, value.values())]
        return set[Oddity]().union(*found)


def _sorted(items: list[Value]) -> list[Value]:
    numbers = [it for it in items if isinstance(it, int | float)]
    return [*sorted(numbers)] if len(numbers) == len(items) else sorted(items, key=str)


def _below_zero(value: Value) -> Value:
    return -abs(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def _repeats(items: list[Value]) -> bool:
    return len({*map(repr, items)}) < len(items)


def _widths(rows: list[Value]) -> set[int]:
    return {len(it) for it in rows if isinstance(it, list | tuple)}
