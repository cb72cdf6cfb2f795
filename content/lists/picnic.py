"""Packing the picnic

Write `missing(wanted, basket)`. It returns a new list of the things that are wanted but not yet in
the basket, in their original order, and changes neither of the lists that it is given.

We want bread, cheese, apples and lemonade. The basket holds apples, a kite and bread.

```text
['cheese', 'lemonade']
```

Start from an empty list, and `append` to it.
"""


# herbarium: meta/topic/cooking
def missing(wanted, basket):
    to_fetch = []
    for item in wanted:
        if item not in basket:
            to_fetch.append(item)
    return to_fetch


print(missing(["bread", "cheese", "apples", "lemonade"], ["apples", "kite", "bread"]))
