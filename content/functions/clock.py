"""Telling the time

Sums on times are awkward, and sums on minutes are easy. Write a pair of functions that go from one
to the other:

- `to_minutes(hour, minute)` returns the number of minutes since midnight;
- `to_clock(minutes)` returns a string such as `"07:05"`, and starts again at midnight.

For `to_minutes(7, 5)`, `to_clock(425)` and `to_clock(1500)`, you should get:

```text
425
07:05
01:00
```

Keep this file: other exercises import it.
"""


# herbarium: meta/topic/travel
def to_minutes(hour, minute):
    return 60 * hour + minute


def to_clock(minutes):
    return f"{minutes // 60 % 24:02}:{minutes % 60:02}"


if __name__ == "__main__":
    print(to_minutes(7, 5))
    print(to_clock(425))
    print(to_clock(1500))
