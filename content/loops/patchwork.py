"""Patchwork quilt

A quilt is made of dark patches, `##`, and light ones, `..`. No patch shares a side with another
of its own colour, and the top left one is dark.

Ask for the number of rows and of columns, and show the quilt.

```text
Rows? 4
Columns? 9
##..##..##..##..##
..##..##..##..##..
##..##..##..##..##
..##..##..##..##..
```

Write `row + column` in each square of a small grid. What do the dark ones have in common?
"""

# herbarium: meta/topic/art
rows = int(input("Rows? "))
columns = int(input("Columns? "))
for row in range(rows):
    for column in range(columns):
        if (row + column) % 2 == 0:
            print("##", end="")
        else:
            print("..", end="")
    print()
