"""Anagram families

*Lemon* and *melon* are made of the same letters. Write `families(words)`, which returns the groups
of two or more words that are anagrams of each other.

Among lemon, peach, lime, melon, cheap, mile and plum, it finds:

```text
['lemon', 'melon']
['peach', 'cheap']
['lime', 'mile']
```

There is no need to compare every pair. Find something that all the words of a family share, and
use it as a key.
"""


# herbarium: meta/topic/words
def families(words):
    groups = {}
    for word in words:
        key = "".join(sorted(word))
        groups[key] = groups.get(key, []) + [word]
    return [group for group in groups.values() if len(group) > 1]


if __name__ == "__main__":
    for family in families(["lemon", "peach", "lime", "melon", "cheap", "mile", "plum"]):
        print(family)
