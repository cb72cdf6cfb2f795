"""A cactus is a plant, too

A cactus is a [plant](houseplant.py) in every way but one: it stores water, so one drink lasts it
ten days.

Write `Cactus` as a subclass of `Plant`, and redefine only what differs. Water a fern and a cactus
once, then go on holiday for a fortnight:

```text
Fern: 3 cm
Cactus: 11 cm
```

You wrote no `wait_a_day` for the cactus. Where did Python find it?
"""

# herbarium: meta/topic/nature
from houseplant import Plant


class Cactus(Plant):
    def water(self):
        self.reserve = 10


if __name__ == "__main__":
    for plant in [Plant("Fern"), Cactus("Cactus")]:
        plant.water()
        for _ in range(14):
            plant.wait_a_day()
        print(f"{plant.name}: {plant.height} cm")
