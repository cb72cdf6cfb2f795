"""Electing the class mascot

Each ballot bears the name of an animal. Write `winners(ballots)`, which returns the list of those
with the most votes, in alphabetical order: there may be a tie.

Counting votes is no different from [counting birds](bird_count.py), so import `tally`. For the
ballots otter, yak, axolotl, otter and axolotl:

```text
['axolotl', 'otter']
```
"""

# herbarium: meta/topic/games
from bird_count import tally


def winners(ballots):
    votes = tally(ballots)
    most = max(votes.values())
    return sorted([animal for animal in votes if votes[animal] == most])


if __name__ == "__main__":
    print(winners(["otter", "yak", "axolotl", "otter", "axolotl"]))
