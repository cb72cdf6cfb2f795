"""The lawn-mowing robot

A robot starts at (0, 0), facing north. Write a class `Mower` whose method `obey(order)` understands
`"left"`, `"right"`, and `"forward"` followed by a number of metres. Anything else raises a
`ValueError`.

After `forward 3`, `right`, `forward 2`, `right` and `forward 1`, it is at:

```text
(2, 2)
```

`match` can take the words of an order apart: try `case ["forward", metres]`. Keep the direction as
two numbers, `dx` and `dy`, and work out on paper what a quarter turn does to them.
"""


# herbarium: meta/topic/geometry
class Mower:
    def __init__(self) -> None:
        self.x, self.y = 0, 0
        self.dx, self.dy = 0, 1

    def obey(self, order: str) -> None:
        match order.split():
            case ["left"]:
                self.dx, self.dy = -self.dy, self.dx
            case ["right"]:
                self.dx, self.dy = self.dy, -self.dx
            case ["forward", metres]:
                self.x += int(metres) * self.dx
                self.y += int(metres) * self.dy
            case _:
                raise ValueError(f"I cannot {order}")


if __name__ == "__main__":
    mower = Mower()
    for line in ["forward 3", "right", "forward 2", "right", "forward 1"]:
        mower.obey(line)
    print((mower.x, mower.y))
