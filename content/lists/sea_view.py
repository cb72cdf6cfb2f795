"""Rooms with a sea view

A street runs straight up from the beach. A house has a sea view if it is taller than every house
between it and the water.

Write `sea_views(heights)`. Given the heights from the beach upwards, it returns those of the lucky
houses. For `[6, 4, 9, 9, 7, 12, 10]`:

```text
[6, 9, 12]
```

One pass is enough, if you remember the right thing.
"""


# herbarium: meta/topic/geometry complexity:O(n)
def sea_views(heights):
    lucky = []
    skyline = 0
    for height in heights:
        if height > skyline:
            lucky.append(height)
            skyline = height
    return lucky


if __name__ == "__main__":
    print(sea_views([6, 4, 9, 9, 7, 12, 10]))
