"""The cipher wheel

Two cardboard discs, each with the alphabet around its edge, are pinned together. Turn one by three
notches, and *a* faces *d*, *b* faces *e*… and *z* faces *c*.

Write `turn(message, notches)`. It replaces each small letter with the one that faces it, and leaves
other characters alone. Here is `"meet me by the old oak"` turned by 3, then the result turned by
-3:

```text
phhw ph eb wkh rog rdn
meet me by the old oak
```

One number of notches from 1 to 25 both hides a message and reveals it. Which?
"""

# herbarium: meta/topic/secrets
ALPHABET = "abcdefghijklmnopqrstuvwxyz"


def turn(message, notches):
    secret = ""
    for character in message:
        if character in ALPHABET:
            position = ALPHABET.find(character) + notches
            secret += ALPHABET[position % len(ALPHABET)]
        else:
            secret += character
    return secret


if __name__ == "__main__":
    hidden = turn("meet me by the old oak", 3)
    print(hidden)
    print(turn(hidden, -3))
