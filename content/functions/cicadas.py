"""Why cicadas count in primes

Some cicadas live underground for 13 or 17 years, then all come out at once. One explanation is that
this helps them to miss predators whose numbers peak every few years.

Write `years_between_meetings(cycle, predator)`: if both are out this year, in how many years does
that happen again? Try cycles of 12 to 18 years against a predator that peaks every 6. Mark the
primes, with `is_prime` from [The awkward marching band](marching_band.py).

```text
12: every 12 years
13: every 78 years (prime)
14: every 42 years
15: every 30 years
16: every 48 years
17: every 102 years (prime)
18: every 18 years
```
"""

# herbarium: meta/topic/nature meta/topic/mathematics
from marching_band import is_prime


def years_between_meetings(cycle, predator):
    years = cycle
    while years % predator != 0:
        years += cycle
    return years


for length in range(12, 19):
    safe = years_between_meetings(length, 6)
    if is_prime(length):
        print(f"{length}: every {safe} years (prime)")
    else:
        print(f"{length}: every {safe} years")
