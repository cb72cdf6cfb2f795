"""The treasure hunt

At each place in the garden, a note names the next place to go. The treasure is at the first place
that has no note. The notes are in a dictionary.

Write `follow(notes, start)`, which returns the whole trail. A careless organiser may have made it
go round in circles: return an empty list if so.

Here is a good hunt, then the same with a note at the pond that leads back to the shed:

```text
['gate', 'shed', 'oak', 'pond']
[]
```
"""


# herbarium: meta/topic/games
def follow(notes, start):
    trail = [start]
    place = start
    while place in notes:
        place = notes[place]
        if place in trail:
            return []
        trail.append(place)
    return trail


if __name__ == "__main__":
    hunt = {"gate": "shed", "oak": "pond", "shed": "oak"}
    print(follow(hunt, "gate"))
    print(follow(hunt | {"pond": "shed"}, "gate"))
