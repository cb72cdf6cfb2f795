"""The station car park

The first 30 minutes are free. A longer stay costs 2 coins for each hour begun, counted from the
time of arrival, but never more than 15 coins.

Write `parking_fee(minutes)`. For stays of 30, 31, 60, 61 and 600 minutes, it returns:

```text
0 2 2 4 15
```

Why do you think these five were chosen as tests?
"""


# herbarium: meta/topic/money meta/topic/travel
def parking_fee(minutes):
    if minutes <= 30:
        return 0
    hours = (minutes + 59) // 60
    return min(2 * hours, 15)


if __name__ == "__main__":
    print(*map(parking_fee, [30, 31, 60, 61, 600]))
