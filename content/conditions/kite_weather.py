"""Kite weather

A kite flies well in a wind of 10 to 35 km/h, both included. Nobody should fly one in a storm,
whatever the wind.

Ask for the speed of the wind and whether a storm is coming, then give your advice.

```text
Wind in km/h? 22
Is a storm coming? no
Go and fly your kite!
```

Use a single `if`. Python lets you write "between" as in mathematics: `10 <= wind <= 35`.
"""

# herbarium: meta/topic/nature
wind = int(input("Wind in km/h? "))
stormy = input("Is a storm coming? ") == "yes"
if 10 <= wind <= 35 and not stormy:
    print("Go and fly your kite!")
else:
    print("A good day for mending kites.")
