"""A phrasebook for pirates

Keep a few words and their pirate equivalents in a dictionary. Write `translate(sentence)`, which
replaces the words that it knows, and leaves the others alone.

Here is `"hello my friend where is the money"`:

```text
ahoy me matey where be the booty
```

`split` cuts a sentence into words, and `" ".join` puts words back together. Teaching your program
a new word should not take a new `if`.
"""

# herbarium: meta/topic/words
PHRASEBOOK = {"hello": "ahoy", "my": "me", "friend": "matey", "is": "be", "money": "booty"}


def translate(sentence):
    words = []
    for word in sentence.split():
        words.append(PHRASEBOOK.get(word, word))
    return " ".join(words)


if __name__ == "__main__":
    print(translate("hello my friend where is the money"))
