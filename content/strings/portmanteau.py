"""Inventing animals

Smoke and fog make *smog*. Write `blend(first, second)`, which joins the first half of one word to
the second half of another. When a word has an odd length, its middle letter belongs to its second
half.

Crossing a flamingo with a hamster, a penguin with a kangaroo, and a crocodile with a squirrel
gives:

```text
flamster
penaroo
crocrrel
```

Two slices are enough. Draw the best animal that you get.
"""


# herbarium: meta/topic/words
def blend(first, second):
    head = first[: len(first) // 2]
    tail = second[len(second) // 2 :]
    return head + tail


if __name__ == "__main__":
    print(blend("flamingo", "hamster"))
    print(blend("penguin", "kangaroo"))
    print(blend("crocodile", "squirrel"))
