"""A table for how many?

The tables of a small restaurant seat 1 to 8 people. Ask how many are coming, and keep asking,
politely, until the answer is possible.

```text
A table for how many? 12
Sorry, our tables seat 1 to 8.
A table for how many? 0
Sorry, our tables seat 1 to 8.
A table for how many? 4
A table for 4. This way, please.
```

Write the question only once, in a `while True` loop, and leave with `break`.
"""

# herbarium: meta/topic/cooking
while True:
    guests = int(input("A table for how many? "))
    if 1 <= guests <= 8:
        break
    print("Sorry, our tables seat 1 to 8.")
print(f"A table for {guests}. This way, please.")
