"""A plant to look after

Write a class `Plant`. A new plant has a name, is 1 cm tall, and has dry soil. It has two methods:

- `water()` gives it enough to drink for two days;
- `wait_a_day()` makes it grow by 1 cm if it has water left, and uses up a day's worth.

Make two plants, water only the fern, and let three days go by:

```text
Fern: 3 cm
Ivy: 1 cm
```

Both come from the same class. Where does each keep its own height?
"""


# herbarium: meta/topic/nature
class Plant:
    def __init__(self, name):
        self.name = name
        self.height = 1
        self.reserve = 0

    def water(self):
        self.reserve = 2

    def wait_a_day(self):
        if self.reserve > 0:
            self.reserve -= 1
            self.height += 1


if __name__ == "__main__":
    fern = Plant("Fern")
    ivy = Plant("Ivy")
    fern.water()
    for _ in range(3):
        fern.wait_a_day()
        ivy.wait_a_day()
    print(f"{fern.name}: {fern.height} cm")
    print(f"{ivy.name}: {ivy.height} cm")
