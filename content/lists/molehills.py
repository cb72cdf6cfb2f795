"""Molehills

A lawn is a list of rows, in which `1` is a molehill and `0` is grass. Write
`hills_around(lawn, row, column)`, which counts the molehills on the squares that touch a given
one, corners included. The square itself does not count.

For the lawn `[[0, 1, 0, 0], [0, 0, 0, 1], [1, 1, 0, 0]]`, the counts of all the squares are:

```text
1 0 2 1
3 3 3 0
1 1 2 1
```

Take care at the edges. An index of `-1` raises no error in Python: it quietly gives the wrong
answer.
"""


# herbarium: meta/topic/games
def hills_around(lawn, row, column):
    hills = 0
    for i in range(max(row - 1, 0), min(row + 2, len(lawn))):
        for j in range(max(column - 1, 0), min(column + 2, len(lawn[i]))):
            hills += lawn[i][j]
    return hills - lawn[row][column]


if __name__ == "__main__":
    garden = [[0, 1, 0, 0], [0, 0, 0, 1], [1, 1, 0, 0]]
    for y in range(3):
        print(*(hills_around(garden, y, x) for x in range(4)))
