"""The lighthouse

Each lighthouse has its own number of flashes, so that sailors can tell it from the next one.

Ask for that number, and print one numbered line for each flash. Then all goes dark, once.

```text
How many flashes? 3
Flash 1
Flash 2
Flash 3
Darkness.
```

`range(3)` counts 0, 1, 2. Lighthouse keepers start at 1: tell `range` where to start, and mind
where it stops.
"""

# herbarium: meta/topic/travel
flashes = int(input("How many flashes? "))
for flash in range(1, flashes + 1):
    print("Flash", flash)
print("Darkness.")
