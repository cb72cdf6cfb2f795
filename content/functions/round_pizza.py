r"""Which pizza is the better deal?

A 24 cm pizza costs 8 coins, and a 32 cm pizza costs 12. Which gives you more to eat for your money?

Write two functions:

- `disc_area(diameter)` returns the area of a disc, $\pi r^2$ where $r$ is half the diameter;
- `area_per_coin(diameter, price)` calls the first, and returns what one coin buys.

```text
Small: 57 square cm a coin
Large: 67 square cm a coin
```

Neither function prints anything. They *return* a number, and the caller decides what to do with it.
"""

# herbarium: meta/topic/cooking meta/topic/geometry
from math import pi


def disc_area(diameter):
    radius = diameter / 2
    return pi * radius**2


def area_per_coin(diameter, price):
    return disc_area(diameter) / price


print("Small:", round(area_per_coin(24, 8)), "square cm a coin")
print("Large:", round(area_per_coin(32, 12)), "square cm a coin")
