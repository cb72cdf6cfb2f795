"""Sitting together

A row of cinema seats is a list, with `True` for each free seat. Write `find_seats(row, friends)`,
which returns the index of the first seat from which that many friends can sit side by side, or
`None` if they cannot.

In the row `.x..x...x`, where a dot is a free seat, groups of 2, 3 and 4 get:

```text
2
5
None
```

`enumerate` gives you each seat along with its index.
"""


# herbarium: meta/topic/games
def find_seats(row, friends):
    run = 0
    for index, free in enumerate(row):
        if free:
            run += 1
        else:
            run = 0
        if run == friends:
            return index - friends + 1
    return None


if __name__ == "__main__":
    seats = [seat == "." for seat in ".x..x...x"]
    for group in [2, 3, 4]:
        print(find_seats(seats, group))
