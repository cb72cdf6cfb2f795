"""The village bus

The first bus leaves at 6:50, and another follows every 95 minutes. None leaves after 14:00.

Write `print_timetable(first, last, interval)`, where all three are in minutes. Do not work out
hours and minutes again: import the two functions of [Telling the time](clock.py).

```text
06:50
08:25
10:00
11:35
13:10
```
"""

# herbarium: meta/topic/travel
from clock import to_clock, to_minutes


def print_timetable(first, last, interval):
    departure = first
    while departure <= last:
        print(to_clock(departure))
        departure += interval


print_timetable(to_minutes(6, 50), to_minutes(14, 0), 95)
