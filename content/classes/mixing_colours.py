"""Mixing colours

On a screen, a colour is three amounts of light: red, green and blue, each from 0 to 255. Write a
dataclass `Colour` such that:

- `a + b` is the colour halfway between the two, rounded down (define `__add__`);
- a colour prints as on the web: `#ff0000` for red. The format `02x` writes two hexadecimal digits.

Here are red, yellow, and their mix:

```text
#ff0000 #ffff00 #ff7f00
```

Is `(a + b) + c` always the same as `a + (b + c)`? Was `+` a wise choice?
"""

# herbarium: meta/topic/art
from dataclasses import dataclass


@dataclass
class Colour:
    red: int
    green: int
    blue: int

    def __add__(self, other):
        return Colour(
            (self.red + other.red) // 2,
            (self.green + other.green) // 2,
            (self.blue + other.blue) // 2,
        )

    def __str__(self):
        return f"#{self.red:02x}{self.green:02x}{self.blue:02x}"


if __name__ == "__main__":
    poppy = Colour(255, 0, 0)
    lemon = Colour(255, 255, 0)
    print(poppy, lemon, poppy + lemon)
