"""A frog on the stairs

A frog goes up a staircase in hops of one step or two. It can climb three steps in three ways:
1 + 1 + 1, 1 + 2 and 2 + 1.

Write `ways(steps)`. Think only of the first hop: what is left to do after it? For 1 to 10 steps:

```text
1 2 3 5 8 13 21 34 55 89
```

Now try 35 steps, and be patient. Draw the calls that `ways(5)` makes to see where the time goes.
"""


# herbarium: meta/topic/mathematics complexity:O(2^n)
def ways(steps):
    if steps <= 1:
        return 1
    return ways(steps - 1) + ways(steps - 2)


if __name__ == "__main__":
    print(*map(ways, range(1, 11)))
