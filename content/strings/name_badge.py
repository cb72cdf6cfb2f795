"""A name in a frame

Write `print_badge(name)`, which prints a name in a frame of just the right size. Tomatoes deserve
badges too.

```text
+------+
| Ines |
+------+
+--------------------+
| Yellow pear tomato |
+--------------------+
```

`len` gives the length of a string, `+` joins two strings and `*` repeats one.
"""


# herbarium: meta/topic/art
def print_badge(name):
    border = "+" + "-" * (len(name) + 2) + "+"
    print(border)
    print("| " + name + " |")
    print(border)


print_badge("Ines")
print_badge("Yellow pear tomato")
