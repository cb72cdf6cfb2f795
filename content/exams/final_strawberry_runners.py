"""Final exam: strawberry runners

*Ninety minutes. You may bring one sheet of notes.*

A strawberry plant puts out runners, and at the end of each grows a daughter plant, which may put
out runners of its own.

1. Write a class `Strawberry`. A plant has a number of berries and, at first, no daughters. *(4
   marks)*
2. Add `sprout(berries)`, which gives it a new daughter and returns her. *(6 marks)*
3. Add `whole_crop()`, which counts the berries of a plant and of all its descendants. *(10 marks)*

A plant with 5 berries has daughters with 3 and 4. The first has a daughter with 2. The crop is:

```text
14
```
"""


# herbarium: meta/publish/never meta/topic/nature
class Strawberry:
    def __init__(self, berries):
        self.berries = berries
        self.daughters = []

    def sprout(self, berries):
        daughter = Strawberry(berries)
        self.daughters.append(daughter)
        return daughter

    def whole_crop(self):  # herbarium: def/subroutine/recursive...
        crop = self.berries
        for daughter in self.daughters:
            crop += daughter.whole_crop()
        return crop  # herbarium: ...def/subroutine/recursive


if __name__ == "__main__":
    mother = Strawberry(5)
    mother.sprout(3).sprout(2)
    mother.sprout(4)
    print(mother.whole_crop())
