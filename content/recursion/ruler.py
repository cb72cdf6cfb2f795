"""The marks on a ruler

Look at a ruler in inches. The longest mark is in the middle, and each half looks like a smaller
ruler, with its own longest mark in the middle.

Write `draw_ruler(size)`, where `size` is the length of the longest mark. For a size of 3:

```text
-
--
-
---
-
--
-
```

How many marks does a ruler of size 10 have? Work it out before you run it.
"""


# herbarium: meta/topic/art technique:divide_and_conquer
def draw_ruler(size):
    if size > 0:
        draw_ruler(size - 1)
        print("-" * size)
        draw_ruler(size - 1)


draw_ruler(3)
