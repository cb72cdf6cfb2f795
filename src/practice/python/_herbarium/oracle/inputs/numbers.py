"""Numbers like those of the examples."""

from collections.abc import Sequence
from random import Random

from ..snapshots import Value
from .shape import Context, Lead, Oddity

#: A lower ceiling is more likely that of something else: "at most 2 decimals".
LOWEST_CEILING = 5


class Numbers:
    """An item is one of many, in a list or in a loop."""

    def __init__(
        self,
        examples: Sequence[float],
        context: Context,
        may_be_decimal: bool = False,
        is_item: bool = False,
    ) -> None:
        statement, source = context.statement, context.source
        self.is_item = is_item
        self._examples = list(examples)
        self._has_decimals = any(it % 1 for it in examples)
        self._is_float = any(isinstance(it, float) for it in examples)
        self._may_be_decimal = may_be_decimal or self._is_float
        self._has_negatives = any(it < 0 for it in examples)
        self._is_signed = self._has_negatives or statement.mentions("negative")
        self._is_signed |= is_item and 0 in source.bounds
        self._thresholds = [it for it in source.thresholds if it < 1e7]
        largest = max(map(abs, examples), default=None)
        usual = 2 * max(self._thresholds, default=0) if largest is None else 2 * largest
        self._span = int(min(max(usual, 20 if largest is None else 9), 1e15))

        def is_limit(number: float) -> bool:
            """Unlike a threshold, which the solution tests."""
            return not any(abs(number - it) <= 1 for it in source.bounds if it > 2)

        floors = [it for it in statement.terms["floors"] if all(it <= own for own in examples)]
        ceilings = [it for it in statement.terms["ceilings"] if all(it >= own for own in examples)]
        self._floor = min(filter(is_limit, floors), default=None)
        nearest = min if examples else max
        self._ceiling = nearest(filter(is_limit, ceilings), default=None)
        if self._ceiling is not None and self._ceiling < max(LOWEST_CEILING, self._floor or 0):
            self._ceiling = None
        # Past an example of 40, a 60 in the solution may be where minutes end.
        fences = [it for it in source.numbers if it > max(largest or 1e18, 11)]
        # Past the last of a few listed numbers, there may be one more month, and then nothing.
        fences += [
            last + 2 for _, last in source.menus() if last >= (largest or 0) and not source.bounds
        ]
        self._fence = min(filter(is_limit, fences), default=None)

    def draw(self, chance: Random) -> float:
        number = self._magnitude(chance)
        if self._floor is not None and number < self._floor:
            number += int(self._floor)
        if self._ceiling is not None and number > self._ceiling:
            number = chance.randint(int(self._floor or 1), int(self._ceiling))
        if self._may_be_decimal and chance.random() < (0.6 if self._has_decimals else 0.15):
            number += chance.choice((0.5, 0.2, 0.25, 0.8, 0.4, 0.75))
        if chance.random() < (0.3 if self._is_signed else 0.02):
            number = -number
        return self._typed(number)

    def vary(self, value: Value, lead: Lead) -> float:
        chance = lead.chance
        if not isinstance(value, int | float):
            return self.draw(chance)
        if lead.gap:
            left, right = lead.gap
            ratios = [right / left, left / right] if left and right else []
            steps = [value + right - left, value + left - right]
            if value in lead.gap:
                steps = [left + right - value] * 2
            number = chance.choice([*steps, *steps, *(value * it for it in ratios)])
            number += chance.choice((0, 0, 0, 1, -1))
        else:
            other = lead.neighbour(type(value))
            changes = [value + 1, value - 1, self.draw(chance), other or 0, other or -value]
            number = chance.choice(changes)
        is_in_reach = abs(number) <= 5 * max([self._span, *self._thresholds])
        return self._typed(number) if is_in_reach else self.draw(chance)

    def oddities(self, value: Value) -> set[Oddity]:
        if not isinstance(value, int | float) or value in self._examples:
            return set()
        is_too_low = self._floor is not None and value < self._floor
        is_too_high = self._ceiling is not None and value > self._ceiling
        has_low_examples = any(it <= 0 for it in self._examples)
        found: dict[Oddity, bool] = {
            "zero": value == 0 and not has_low_examples,
            "one": value == 1 and not (self.is_item or has_low_examples or self._floor == 1),
            "negativeItem" if self.is_item else "negative": value < 0 and not self._has_negatives,
            "decimal": value % 1 != 0 and not self._has_decimals,
            "large": self._fence is not None and value >= self._fence,
            "beyondLimit": is_too_low or is_too_high,
        }
        return {oddity for oddity, holds in found.items() if holds}

    def _magnitude(self, chance: Random) -> int:
        roll = chance.random()
        if roll < 0.3:
            return chance.randint(1, min(9, self._span))
        if roll < 0.4 and self._thresholds:
            return int(chance.choice(self._thresholds)) + chance.choice((-1, 0, 1))
        if roll < 0.7 and self._examples:
            example = int(abs(chance.choice(self._examples)))
            return chance.randint(example // 2 + 1, example + example // 4 + 2)
        if roll < 0.55:
            return chance.randint(10, 10 ** chance.randint(2, 3))
        return chance.randint(2, self._span)

    def _typed(self, number: float) -> float:
        rounded = round(number, 2) if self._may_be_decimal else round(number)
        return float(rounded) + 0.0 if self._is_float else rounded if rounded % 1 else int(rounded)
