"""The bouncing ball

A rubber ball bounces back to 60% of the height from which it falls.

Ask from how many centimetres it is dropped, and count the bounces that rise to at least 1 cm.

```text
Dropped from? 200
10 bounces.
```

The drop itself is not a bounce. A ball dropped from 1 cm should give 0.
"""

# herbarium: meta/topic/games
REBOUND = 0.6

height = float(input("Dropped from? ")) * REBOUND
bounces = 0
while height >= 1:
    bounces += 1
    height *= REBOUND
print(f"{bounces} bounces.")
