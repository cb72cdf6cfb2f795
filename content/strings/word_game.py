"""Fill in the blanks

In a guessing game, the secret word is shown with a dash in place of each letter that the player has
not tried yet.

Write `reveal(word, tried)`, where `tried` is a string of letters. For the word `"dandelion"`, after
`""`, `"ed"` and `"ednst"`:

```text
---------
d--de----
d-nde---n
```

To go further, put it in a loop and play against a friend.
"""


# herbarium: meta/topic/games meta/topic/words
def reveal(word, tried):
    shown = ""
    for letter in word:
        if letter in tried:
            shown += letter
        else:
            shown += "-"
    return shown


if __name__ == "__main__":
    for letters in ["", "ed", "ednst"]:
        print(reveal("dandelion", letters))
