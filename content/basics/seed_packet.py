"""The seed packet

A seed library prints a label for each packet that it lends. Ask for the name of the plant and the
name of the grower, keep each answer in a variable, then print the label.

```text
Plant? Sweet pea
Grower? Amara
* Seeds of Sweet pea *
Grown with care by Amara
```

`print` accepts several values, separated by commas, and puts a space between them.
"""

plant = input("Plant? ")
grower = input("Grower? ")
print("* Seeds of", plant, "*")
print("Grown with care by", grower)
