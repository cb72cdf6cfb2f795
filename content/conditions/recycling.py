"""Which bin?

Ask what an item is made of, and say where it goes:

- `paper` and `cardboard` go in the blue bin;
- `glass` goes to the bottle bank;
- `peel`, `leaves` and `coffee` go on the compost heap;
- for anything else, admit that you do not know.

```text
What is it made of? cardboard
Blue bin.
```

Write it with `match`. One `case` can list several values, separated by `|`, and `case _` catches
all the rest.
"""

# herbarium: meta/topic/nature
material = input("What is it made of? ")
match material:
    case "paper" | "cardboard":
        print("Blue bin.")
    case "glass":
        print("Bottle bank.")
    case "peel" | "leaves" | "coffee":
        print("Compost heap.")
    case _:
        print("I do not know. Ask at the depot.")
