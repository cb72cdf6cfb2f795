"""Nesting dolls

To play with a nesting doll, you open it, play with the doll inside, and close it again. The
smallest one does not open.

Turn those two sentences into `play(size)`, a function that calls itself. There must be no loop.

```text
Open doll 3
Open doll 2
Doll 1 is solid wood.
Close doll 2
Close doll 3
```

The dolls are closed in the opposite order, and yet you never asked for that. Who remembered it?
"""


# herbarium: meta/topic/games
def play(size):
    if size == 1:
        print("Doll 1 is solid wood.")
    else:
        print("Open doll", size)
        play(size - 1)
        print("Close doll", size)


play(3)
