"""The next boat

The times at which the boats leave are in a sorted list, in minutes since midnight. Write
`next_boat(departures, now)`, which returns the time of the first one that you can still catch, as a
string. After the last boat, that is tomorrow's first.

With boats at 7:15, 12:00 and 18:40, arriving at 9:30, at 12:00 and at 21:00 gives:

```text
12:00
12:00
07:15
```

Reuse [Telling the time](../functions/clock.py). It is in another folder, so import it as
`functions.clock`. The odd first line of the solution tells Python to look one folder up: you may
copy it without understanding it.
"""

# herbarium: meta/topic/travel
__import__("sys").path[0:0] = [__import__("sys").path[0] + "/.."]
from functions.clock import to_clock


def next_boat(departures, now):
    for departure in departures:
        if departure >= now:
            return to_clock(departure)
    return to_clock(departures[0])


if __name__ == "__main__":
    for arrival in [570, 720, 1260]:
        print(next_boat([435, 720, 1120], arrival))
