"""Spot the mutations

A strand of DNA can be written as a string of the letters A, C, G and T. A botanist has read the
same gene in a wild rose and in a garden rose.

Write `print_mutations(wild, garden)`, for two strands of equal length. It prints one above the
other, with a `^` under each difference.

```text
ATGGCTTACGGATCA
ATGACTTACGCATCA
   ^      ^
```

You need the same position in both strings, so loop over the indexes.
"""


# herbarium: meta/topic/nature
def print_mutations(wild, garden):
    marks = ""
    for i in range(len(wild)):
        if wild[i] == garden[i]:
            marks += " "
        else:
            marks += "^"
    print(wild)
    print(garden)
    print(marks)


print_mutations("ATGGCTTACGGATCA", "ATGACTTACGCATCA")
