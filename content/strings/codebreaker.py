"""The codebreaker

You have intercepted a note that was written with [the cipher wheel](cipher_wheel.py):

> aol rlf pz bukly aol msvdlywva

You do not know the number of notches, but there are only 26 to try, and you suspect that the note
holds the word *the*. Import `turn`, and print each reading that contains it.

```text
7 notches: the key is under the flowerpot
```

What would you change in the cipher to make this attack harder?
"""

# herbarium: meta/topic/secrets technique:brute_force
from cipher_wheel import turn

NOTE = "aol rlf pz bukly aol msvdlywva"

for notches in range(26):
    reading = turn(NOTE, -notches)
    if "the" in reading:
        print(f"{notches} notches: {reading}")
