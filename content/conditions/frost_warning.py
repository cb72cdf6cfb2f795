"""Frost warning

Tomato seedlings do not survive a frost, and the ground can freeze even when the forecast says 3 °C.

Ask for tonight's lowest temperature. If it is 3 °C or less, tell the gardener to bring the
seedlings in. Whatever the weather, say good night.

```text
Lowest temperature tonight? 1.5
Bring the seedlings in!
Good night.
```

Which of your lines are indented, and why?
"""

# herbarium: meta/topic/nature
lowest = float(input("Lowest temperature tonight? "))
if lowest <= 3:
    print("Bring the seedlings in!")
print("Good night.")
