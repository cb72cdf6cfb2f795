"""A fir tree

Ask for a height, and draw a fir tree with that many rows of branches, standing on its trunk.

```text
Height? 4
   ^
  ^^^
 ^^^^^
^^^^^^^
   |
```

A string can be multiplied: `"^" * 3` is `"^^^"`. Before you type anything, make a table on paper
with the number of spaces and of needles in each row.
"""

# herbarium: meta/topic/art
height = int(input("Height? "))
for row in range(1, height + 1):
    print(" " * (height - row) + "^" * (2 * row - 1))
print(" " * (height - 1) + "|")
