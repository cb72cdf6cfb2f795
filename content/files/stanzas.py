"""One stanza at a time

In a file of poems, stanzas are separated by one or more blank lines. Write a **generator**,
`stanzas(lines)`, which yields each stanza as a list of lines. It should work on an open file of any
size, since it never holds more than one stanza.

```text
['A seed asleep', 'under the snow']
['has all of June', 'and does not know']
```

A function that reaches `yield` hands over a value and pauses, until it is asked for the next one.
Does your last stanza come out if the file does not end with a blank line?
"""


# herbarium: meta/topic/words
def stanzas(lines):
    stanza = []
    for line in lines:
        if line.strip():
            stanza.append(line.strip())
        elif stanza:
            yield stanza
            stanza = []
    if stanza:
        yield stanza


if __name__ == "__main__":
    from io import StringIO

    poem = StringIO("A seed asleep\nunder the snow\n\n\nhas all of June\nand does not know\n")
    for verse in stanzas(poem):
        print(verse)
