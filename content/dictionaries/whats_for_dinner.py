"""What's for dinner?

A cookbook is a dictionary from each dish to the **set** of its ingredients. Write
`suggest(cookbook, pantry)`, which prints the dishes that you can cook now, and those for which you
lack a single ingredient.

```text
Omelette: ready to cook
Pancakes: ask next door for milk
```

The `difference` of two sets holds what is in the first but not in the second.
"""


# herbarium: meta/topic/cooking
def suggest(cookbook, pantry):
    for dish, ingredients in cookbook.items():
        lacking = ingredients.difference(pantry)
        if len(lacking) == 0:
            print(f"{dish}: ready to cook")
        elif len(lacking) == 1:
            print(f"{dish}: ask next door for {lacking.pop()}")


recipes = {
    "Omelette": {"eggs", "butter"},
    "Pancakes": {"eggs", "flour", "milk"},
    "Risotto": {"rice", "stock", "butter"},
}
suggest(recipes, {"eggs", "butter", "flour"})
