"""A very small adventure

You wake up in a greenhouse. Write a game in which the player makes two choices:

- Through the **door**, a goose blocks the path. To **bow** wins its respect; anything else ends
  badly.
- Through the **window**, or anywhere else, the player lands in the compost, and the game is over.

```text
You wake up in a greenhouse. Door or window? door
A goose blocks the path. Bow or run? bow
The goose bows back. You are free!
```

The second question must only be asked at the door. When that works, add rooms of your own.
"""

# herbarium: meta/topic/games
way = input("You wake up in a greenhouse. Door or window? ")
if way == "door":
    action = input("A goose blocks the path. Bow or run? ")
    if action == "bow":
        print("The goose bows back. You are free!")
    else:
        print("Nobody outruns a goose.")
else:
    print("You land in the compost.")
