"""The diving judges

So that one very kind or very harsh judge cannot decide a competition, the highest and the lowest
marks are dropped. The score is the mean of the others.

Write `score(marks)`, for three marks or more. For `[7.5, 8.0, 2.0, 8.5, 9.5]`:

```text
8.0
```

No loop is needed: look up `sorted` and `sum`, and think of slices.
"""


# herbarium: meta/topic/games
def score(marks):
    kept = sorted(marks)[1:-1]
    return sum(kept) / len(kept)


if __name__ == "__main__":
    print(score([7.5, 8.0, 2.0, 8.5, 9.5]))
