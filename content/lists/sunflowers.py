"""The sunflower contest

Each pupil has grown a sunflower, and the heights, in centimetres, are in a list.

Write `tallest(heights)`, **without** calling `max`. Walk along the row as a judge would, and
remember only the best that you have seen so far. There is always at least one sunflower.

```text
[182, 240, 95, 251, 207]
The winner is 251 cm tall.
```
"""


# herbarium: meta/topic/nature
def tallest(heights):
    best = heights[0]
    for height in heights:
        if height > best:
            best = height
    return best


contest = [182, 240, 95, 251, 207]
print(contest)
print(f"The winner is {tallest(contest)} cm tall.")
