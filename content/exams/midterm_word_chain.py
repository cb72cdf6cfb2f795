"""Midterm: word chains

*Forty-five minutes. You may bring one sheet of notes.*

On long journeys, children play a game in which each word must begin with the last letter of the
word before: *tulip*, *poppy*, *yarrow*…

1. Write `is_link(first, second)`, which says whether `second` may follow `first`. *(6 marks)*
2. Write `valid_start(words)`, which returns the words up to the first that breaks the rule or has
   already been played, that one left out. The list is never empty. *(14 marks)*

For tulip, poppy, yarrow, willow, willow and wisteria:

```text
['tulip', 'poppy', 'yarrow', 'willow']
```
"""


# herbarium: meta/publish/statement meta/topic/words meta/topic/games
def is_link(first, second):
    return first[-1] == second[0]


def valid_start(words):
    chain_so_far = [words[0]]
    for word in words[1:]:
        if word in chain_so_far or not is_link(chain_so_far[-1], word):
            return chain_so_far
        chain_so_far.append(word)
    return chain_so_far


if __name__ == "__main__":
    print(valid_start(["tulip", "poppy", "yarrow", "willow", "willow", "wisteria"]))
