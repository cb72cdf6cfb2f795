"""Boxes in the attic

A box is a list. It may hold things, which are strings, and other boxes, which may hold other boxes…

Write `unpack(box)`, which returns a flat list of all the things, however deep they are buried. For
`["lamp", ["atlas", ["marble", "key"], []], "skates"]`:

```text
['lamp', 'atlas', 'marble', 'key', 'skates']
```

`isinstance(item, list)` tells a box from a thing. What stops the recursion here?
"""


def unpack(box):
    things = []
    for item in box:
        if isinstance(item, list):
            things.extend(unpack(item))
        else:
            things.append(item)
    return things


if __name__ == "__main__":
    print(unpack(["lamp", ["atlas", ["marble", "key"], []], "skates"]))
