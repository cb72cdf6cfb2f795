"""A different route every day

In a city laid out as a grid, your school is some blocks east and some blocks north of your home.
You only ever walk east or north. How many different routes are there?

Write `routes(east, north)` recursively. For 2 blocks by 2, then 20 by 20:

```text
6
137846528820
```

The second would take hours, as the same corners are worked out over and over. Decorate your
function with `cache`, from `functools`, and it will remember its answers.
"""

# herbarium: meta/topic/travel meta/topic/mathematics technique:memoization
from functools import cache


@cache
def routes(east: int, north: int) -> int:
    if east == 0 or north == 0:
        return 1
    return routes(east - 1, north) + routes(east, north - 1)


if __name__ == "__main__":
    print(routes(2, 2))
    print(routes(20, 20))
