"""Through the looking glass

A *palindrome* reads the same in both directions, once you forget spaces, punctuation and capitals.

Write `is_palindrome(text)`. Try it on `"Step on no pets!"`, then on `"Step on no ants!"`:

```text
True
False
```

Go in two steps: keep only the letters, then compare the result with its mirror image. A slice with
a step of `-1` walks backwards.
"""


# herbarium: meta/topic/words
def is_palindrome(text):
    letters = ""
    for character in text.lower():
        if character.isalpha():
            letters += character
    return letters == letters[::-1]


if __name__ == "__main__":
    print(is_palindrome("Step on no pets!"))
    print(is_palindrome("Step on no ants!"))
