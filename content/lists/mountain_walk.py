"""How much did we climb?

A walker notes the altitude at each signpost. What tires the legs is not the highest point, but all
the uphill stretches added together.

Write `total_climb(altitudes)`. For `[820, 1040, 990, 1310, 1250, 1275, 820]`, which ends where it
began, it returns:

```text
565
```

Compare each altitude with the one before. Where must your loop start?
"""


# herbarium: meta/topic/travel
def total_climb(altitudes):
    climb = 0
    for i in range(1, len(altitudes)):
        rise = altitudes[i] - altitudes[i - 1]
        if rise > 0:
            climb += rise
    return climb


if __name__ == "__main__":
    print(total_climb([820, 1040, 990, 1310, 1250, 1275, 820]))
