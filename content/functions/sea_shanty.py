"""A sea shanty

In a shanty, the leader sings a new line each time, and the crew always gives the same answer.

Write `chorus()`, which prints the answer, and `verse(line)`, which prints a line and has the crew
reply. Use them to sing this, with no line typed twice:

```text
The cook has dropped the soup again,
    Heave away, and home by morning!
The cat is at the wheel,
    Heave away, and home by morning!
We've sailed three times around the bay,
    Heave away, and home by morning!
```

The captain would prefer "Haul" to "Heave". In how many places must you change your program?
"""


# herbarium: meta/topic/music
def chorus():
    print("    Heave away, and home by morning!")


def verse(line):
    print(line)
    chorus()


verse("The cook has dropped the soup again,")
verse("The cat is at the wheel,")
verse("We've sailed three times around the bay,")
