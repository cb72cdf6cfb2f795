"""Every possible ice cream

You may have any of the toppings, all of them, or none. Write `choices(toppings)`, which returns the
list of all the possibilities.

Set the first topping aside, and suppose that a friend has listed the choices for the others. How do
you finish the job? With nuts, fudge and a cherry:

```text
[]
['cherry']
['fudge']
['fudge', 'cherry']
['nuts']
['nuts', 'cherry']
['nuts', 'fudge']
['nuts', 'fudge', 'cherry']
```

With no toppings on offer there is still one choice, not zero.
"""


# herbarium: meta/topic/cooking complexity:O(2^n)
def choices(toppings):
    if len(toppings) == 0:
        return [[]]
    without = choices(toppings[1:])
    return without + [[toppings[0]] + choice for choice in without]


if __name__ == "__main__":
    for sundae in choices(["nuts", "fudge", "cherry"]):
        print(sundae)
