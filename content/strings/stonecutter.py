"""The thrifty stonecutter

A stonecutter is paid by the letter, and a thrifty customer has noticed that most sentences can be
read without their vowels.

Write `without_vowels(text)`, which keeps everything but *a*, *e*, *i*, *o* and *u*, be they small
or capital. Can you read this one?

```text
Pls kp ff th grss
```

A string cannot be changed. Start from an empty one, and add the characters that you keep.
"""


# herbarium: meta/topic/words
def without_vowels(text):
    carved = ""
    for letter in text:
        if letter.lower() not in "aeiou":
            carved += letter
    return carved


if __name__ == "__main__":
    print(without_vowels("Please keep off the grass"))
