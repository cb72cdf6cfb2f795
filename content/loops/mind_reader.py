"""The mind reader

Think of a number from 1 to 100. Write a program that finds it in seven guesses at most. To each
guess you reply `higher`, `lower` or `yes`, and you never lie.

```text
Is it 50? higher
Is it 75? lower
Is it 62? higher
Is it 68? yes
I knew it all along.
```

Keep the smallest and the largest number still possible, and always try the one halfway between.
How many guesses would a number up to a million take?
"""

# herbarium: meta/topic/games technique:binary_search
low = 1
high = 100
while True:
    # Python's integers never overflow, so there is nothing naive about this sum.
    guess = (low + high) // 2  # herbarium: -mid_value_naive +mid_value
    reply = input(f"Is it {guess}? ")
    if reply == "yes":
        break
    if reply == "higher":
        low = guess + 1
    else:
        high = guess - 1
print("I knew it all along.")
