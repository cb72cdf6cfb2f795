"""Labels for a herbarium

Each pressed plant in a herbarium bears a label with its species, and the place and year in which it
was collected.

Write `Specimen` as a **dataclass** with these three annotated fields, and give it a method
`age(today)`, where `today` is a year. Print a specimen, its age in 2030, and whether it equals
another with the same label:

```text
Specimen(species='Bellis perennis', place='Galway', year=1911)
119
True
```

You wrote no `__init__`, `__repr__` or `__eq__`. Remove the decorator to see what it did for you.
"""

# herbarium: meta/topic/nature
from dataclasses import dataclass


@dataclass
class Specimen:
    species: str
    place: str
    year: int

    def age(self, today: int) -> int:
        return today - self.year


if __name__ == "__main__":
    daisy = Specimen("Bellis perennis", "Galway", 1911)
    print(daisy)
    print(daisy.age(2030))
    print(daisy == Specimen("Bellis perennis", "Galway", 1911))
