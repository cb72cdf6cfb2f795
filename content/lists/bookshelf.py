"""Tidying the bookshelf

A librarian sorts a shelf from left to right. She takes each book in turn, and swaps it with its
left neighbour for as long as that one should come after it.

Write `tidy(shelf)`, which sorts a list in place in this way, without `sort` or `sorted`.

```text
Before: ['Woolf', 'Achebe', 'Tolstoy', 'Borges', 'Murasaki']
After:  ['Achebe', 'Borges', 'Murasaki', 'Tolstoy', 'Woolf']
```

Which shelf gives her the least work? Which gives her the most?
"""


# herbarium: meta/topic/words technique:insertion_sort
# herbarium: forbids:call/subroutine/builtin/sorted, call/subroutine/method/sequence/list/sort
def tidy(shelf):
    for start in range(1, len(shelf)):  # herbarium: complexity:O(n^2)...
        i = start
        while i > 0 and shelf[i - 1] > shelf[i]:  # herbarium: short_circuit:And
            shelf[i - 1], shelf[i] = shelf[i], shelf[i - 1]
            i -= 1  # herbarium: ...complexity:O(n^2)


if __name__ == "__main__":
    authors = ["Woolf", "Achebe", "Tolstoy", "Borges", "Murasaki"]
    print("Before:", authors)
    tidy(authors)
    print("After: ", authors)
