"""Boxing the eggs

The hens have been busy. Eggs are sold in boxes of six, and those that do not fill a box go into
tonight's omelette.

Ask how many eggs were laid, and say how many boxes can be sold and how many eggs are left.

```text
Eggs laid? 47
Full boxes: 7
For the omelette: 5
```

Two operators do all the work: `//` gives the quotient of a division, and `%` its remainder.
"""

# herbarium: meta/topic/cooking
BOX_SIZE = 6

eggs = int(input("Eggs laid? "))
print("Full boxes:", eggs // BOX_SIZE)
print("For the omelette:", eggs % BOX_SIZE)
